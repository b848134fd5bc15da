package report

import (
	"fmt"
	"slices"
)

// Merge combines the reports of runs over different targets. If they are shards,
// each must be there exactly once: a missing one would pass for a clean result.
func Merge(parts []*Report) (*Report, error) {
	type identity struct {
		pkg, name string
		position  Position
	}
	merged := new(Report)
	seen := map[identity]bool{}
	var shards []string
	for _, part := range parts {
		if part.Shard != "" {
			shards = append(shards, part.Shard)
		}
		for _, t := range part.Targets {
			id := identity{t.Package, t.Name, t.Position}
			if seen[id] {
				return nil, fmt.Errorf("%s of %s is in more than one report", t.Name, t.Package)
			}
			seen[id] = true
			merged.Targets = append(merged.Targets, t)
		}
		for _, w := range part.Warnings {
			if !slices.Contains(merged.Warnings, w) {
				merged.Warnings = append(merged.Warnings, w)
			}
		}
		merged.Errors = append(merged.Errors, slices.DeleteFunc(slices.Clone(part.Errors), func(e string) bool {
			return slices.Contains(merged.Errors, e)
		})...)
		merged.Interrupted = merged.Interrupted || part.Interrupted
	}
	if err := checkShards(shards); err != nil {
		return nil, err
	}
	merged.Discharge()
	merged.Sort()
	return merged, nil
}

func checkShards(shards []string) error {
	if len(shards) == 0 {
		return nil
	}
	var first, n int
	if _, err := fmt.Sscanf(shards[0], "%d/%d", &first, &n); err != nil {
		return fmt.Errorf("%q is not a shard", shards[0])
	}
	for i := 1; i <= n; i++ {
		if want := fmt.Sprintf("%d/%d", i, n); !slices.Contains(shards, want) {
			return fmt.Errorf("the report of shard %s is missing", want)
		}
	}
	if len(shards) != n {
		return fmt.Errorf("the shards %v are not each part of %d once", shards, n)
	}
	return nil
}
