//model:unmonitored

package runtime

import "civl/prim"

func Gosched() { prim.Pause() }
