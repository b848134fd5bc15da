//model:unmonitored

package context

import (
	"internal/reflectlite"
	"time"
)

// nameOf spells a context, a key or a value as the standard package does.
func nameOf(v any) string {
	switch v := v.(type) {
	case nil:
		return "<nil>"
	case interface{ String() string }:
		return v.String()
	case string:
		return v
	}
	return reflectlite.TypeOf(v).String()
}

func (c withoutCancelCtx) String() string { return nameOf(c.parent) + ".WithoutCancel" }

func (c *valueCtx) String() string {
	return nameOf(c.Context) + ".WithValue(" + nameOf(c.key) + ", " + nameOf(c.val) + ")"
}

func (c *cancelCtx) String() string {
	if c.deadline == nil && c.expiry == nil {
		return nameOf(c.Context) + ".WithCancel"
	}
	at, _ := c.Deadline()
	return nameOf(c.Context) + ".WithDeadline(" + at.String() + " [" + time.Until(at).String() + "])"
}
