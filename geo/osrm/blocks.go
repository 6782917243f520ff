package osrm

import "slices"

// block is one table request: the cells from each source to each destination, by cache number.
type block struct {
	sources, destinations []int
}

func (b block) cells() int { return len(b.sources) * len(b.destinations) }

// planBlocks returns requests within the limits for the cells among ids that the cache lacks.
// These are the rows and columns of the places that are new to it, or the whole
// table where that is hardly larger.
func planBlocks(c *cache, ids []int, maxCells, maxPlaces int) []block {
	ids = slices.Compact(slices.Sorted(slices.Values(ids)))
	fresh, old := splitByNovelty(c, ids)
	regions := []block{{fresh, ids}, {old, fresh}}
	if 3*len(old)*len(old) < len(ids)*len(ids) && len(ids)*len(ids) <= maxCells {
		regions = []block{{ids, ids}}
	}
	var blocks []block
	for _, region := range regions {
		for _, tile := range region.trimmed(c).tiles(maxCells, maxPlaces) {
			if tile = tile.trimmed(c); tile.cells() > 0 {
				blocks = append(blocks, tile)
			}
		}
	}
	return blocks
}

// splitByNovelty picks few fresh places such that the cache holds every cell among the old ones.
// It is the greedy vertex cover of the missing cells.
func splitByNovelty(c *cache, ids []int) (fresh, old []int) {
	lacks := func(a, b int) bool { return !c.get(a, b).known || !c.get(b, a).known }
	gaps := make(map[int]int, len(ids))
	for _, a := range ids {
		count := 0
		for _, b := range ids {
			if lacks(a, b) {
				count++
			}
		}
		gaps[a] = count
	}
	old = slices.Clone(ids)
	for len(old) > 0 {
		worst := slices.MaxFunc(old, func(a, b int) int { return gaps[a] - gaps[b] })
		if gaps[worst] == 0 {
			break
		}
		fresh = append(fresh, worst)
		old = slices.DeleteFunc(old, func(id int) bool { return id == worst })
		for _, id := range old {
			if lacks(worst, id) {
				gaps[id]--
			}
		}
	}
	slices.Sort(fresh)
	return fresh, old
}

// trimmed returns b without the rows and columns that the cache holds in full.
func (b block) trimmed(c *cache) block {
	var needed block
	for _, from := range b.sources {
		if slices.ContainsFunc(b.destinations, func(to int) bool { return !c.get(from, to).known }) {
			needed.sources = append(needed.sources, from)
		}
	}
	for _, to := range b.destinations {
		if slices.ContainsFunc(needed.sources, func(from int) bool { return !c.get(from, to).known }) {
			needed.destinations = append(needed.destinations, to)
		}
	}
	return needed
}

// tiles cuts b into the fewest equal rectangles that keep to the limits.
func (b block) tiles(maxCells, maxPlaces int) []block {
	if b.cells() == 0 {
		return nil
	}
	rows, columns := len(b.sources), len(b.destinations)
	height, width, fewest := 1, 1, b.cells()
	for h := 1; h <= min(rows, maxCells, maxPlaces-1); h++ {
		w := min(columns, maxCells/h, maxPlaces-h)
		if count := ceilDiv(rows, h) * ceilDiv(columns, w); count < fewest {
			height, width, fewest = h, w, count
		}
	}
	var tiles []block
	for sources := range slices.Chunk(b.sources, height) {
		for destinations := range slices.Chunk(b.destinations, width) {
			tiles = append(tiles, block{sources, destinations})
		}
	}
	return tiles
}

func ceilDiv(a, b int) int { return (a + b - 1) / b }
