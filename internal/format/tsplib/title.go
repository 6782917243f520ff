package tsplib

import "strings"

// isTitledTable tells a table under a title such as "Name: Tuesday" from
// TSPLIB, where a section comes before any row of cells.
func isTitledTable(s scanner) bool {
	for s.more() {
		key, _, _ := strings.Cut(strings.ToUpper(s.nextLine()), ":")
		words := strings.Fields(key)
		switch {
		case len(words) == 0, headerKeys[words[0]] && len(words) <= 2:
		case strings.Contains(key, "_SECTION"):
			return false
		case strings.ContainsAny(key, ",;\t"):
			return true
		}
	}
	return false
}
