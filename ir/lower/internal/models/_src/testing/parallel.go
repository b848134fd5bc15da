//model:unmonitored

package testing

import "civl/prim"

type parallelState struct{}

// Parallel lets a test run alongside its siblings.
func (t *T) Parallel() {
	if t.parent != nil {
		prim.Bound("parallel subtests ran one after another")
	}
}

// startSubtest returns when sub has ended or has called Parallel.
func (t *T) startSubtest(sub *T, f func(*T)) { sub.execute(func() { f(sub) }) }

// awaitSubtests returns when the parallel subtests have ended.
func (c *common) awaitSubtests() {}
