package plan

import (
	"fmt"

	"milkrun/internal/format/typed"
)

// Set changes the setting that a depot's property of that name holds, such as
// "speed_kmh", by the rules that hold in a file.
func (s *Settings) Set(name, text string) error {
	read := settingFields[name]
	if read == nil {
		return fmt.Errorf("there is no setting %s", typed.Quote(name))
	}
	return read(s, Text(text))
}
