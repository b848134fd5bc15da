//model:unmonitored

package rt

import "unsafe"

// A Channel is what a channel of any type points to. Only the engine uses its fields.
//
//model:noinput a channel cannot be an input
type Channel struct {
	capacity, length int64
	stride           int64 // words in an element
	closed           bool
	buffer           unsafe.Pointer
}
