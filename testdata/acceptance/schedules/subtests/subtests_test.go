// flags: -targets=tests
package subtests

import "testing"

func countInSubtests(t *testing.T, parallel bool) {
	n := 0
	t.Run("group", func(t *testing.T) {
		for _, name := range []string{"a", "b"} {
			t.Run(name, func(t *testing.T) {
				if parallel {
					t.Parallel()
				}
				n++
			})
		}
	})
	if n == 0 {
		t.Fail()
	}
}

// expect TestInTurn: proved
func TestInTurn(t *testing.T) { countInSubtests(t, false) }

// expect TestInParallel: violated race
func TestInParallel(t *testing.T) { countInSubtests(t, true) }

// expect TestParallelWaitsForParent: proved
func TestParallelWaitsForParent(t *testing.T) {
	stage := 0
	t.Cleanup(func() {
		if stage != 2 {
			t.Fail()
		}
	})
	t.Run("late", func(t *testing.T) {
		t.Parallel()
		stage *= 2
	})
	stage = 1
}
