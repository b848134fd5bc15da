//model:unmonitored

package rt

import "civl/prim"

// ChanCapacity checks the size of a new channel.
func ChanCapacity(size int64, largest int64) int64 {
	if size < 0 || size > largest {
		PanicError("makechan: size out of range")
	}
	return prim.Concretize(size)
}

// ChanMisuse panics for a send on a closed channel, or a close that cannot be done.
func ChanMisuse(message string) { PanicError(message) }
