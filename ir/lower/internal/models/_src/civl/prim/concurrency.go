package prim

// Scheduling points. Other goroutines run only just before one, so the code from
// one to the next is indivisible.

// Touch starts a step that uses the variable at p, or a channel.
func Touch[P any](p P) { panic("primitive") }

// TouchAll starts a step that uses anything that p reaches.
func TouchAll[P any](p P) { panic("primitive") }

// Await is Touch for a step that blocks until *word is zero, and then calls Acquire on it.
func Await(word *int32) { panic("primitive") }

// AwaitLock is Await for a lock. In a bubble, blocking on one is not durable.
func AwaitLock(word *int32) { panic("primitive") }

// LetGo is Touch for a step that only unblocks others, such as an unlock. Nobody can
// tell how long it was put off, so it is no scheduling point until Poll is called.
func LetGo(word *int32) { panic("primitive") }

// Poll declares that this program can tell when a LetGo step happens.
func Poll() { panic("primitive") }

// Pause starts a step that uses nothing.
func Pause() { panic("primitive") }

// AwaitIdle blocks until no other goroutine can run, and synchronizes with them all.
func AwaitIdle() { panic("primitive") }

// Enlist makes this goroutine one of those that Signal can wake.
func Enlist[T any](p *T) { panic("primitive") }

// Doze blocks until this goroutine has been signalled, since it enlisted at p.
func Doze[T any](p *T) { panic("primitive") }

// Signal wakes any one of the goroutines that have enlisted at p, or all.
func Signal[T any](p *T, all bool) { panic("primitive") }

// Happens-before. Each of these counts as an atomic access of *p.

// Acquire orders this goroutine after what was released at p.
func Acquire[T any](p *T) { panic("primitive") }

// Release adds what this goroutine has done to what is released at p.
func Release[T any](p *T) { panic("primitive") }

// Publish is Release that replaces what was released at p before.
func Publish[T any](p *T) { panic("primitive") }

// Inspect counts as a plain read of *p, even in unmonitored code.
func Inspect[T any](p *T) { panic("primitive") }

// Alone reports whether there is no other goroutine.
func Alone() bool { panic("primitive") }

// CalledByUser reports whether the nearest caller that is not a model is user code.
func CalledByUser() bool { panic("primitive") }

// Virtual time, in nanoseconds since the program or the goroutine's bubble started.

// Clock returns the time.
func Clock() int64 { panic("primitive") }

// BlurClock declares that an unknown time has passed, so that Clock is unsupported.
func BlurClock() { panic("primitive") }

// Slack returns the duration below which a timer may fire at any moment.
func Slack() int64 { panic("primitive") }

// StartTimer makes the unbuffered channel c yield a zero value after the given time,
// and then once in each period, unless that is zero.
func StartTimer[C any](c C, after, period int64) { panic("primitive") }

// StopTimer reports whether c was still to yield a value. It closes c if asked to.
func StopTimer[C any](c C, andClose bool) bool { panic("primitive") }

// TimerTime returns when c's timer last fired, or else when it is due. It returns -1
// if c never had a timer.
func TimerTime[C any](c C) int64 { panic("primitive") }

// SetBubble moves this goroutine into a new bubble, whose clock starts at zero and has
// no slack, or out of its bubble, whose timers then stop. Goroutines inherit bubbles.
func SetBubble(inside bool) { panic("primitive") }

// InBubble reports whether this goroutine is in a bubble.
func InBubble() bool { panic("primitive") }

// SameType reports whether two non-nil values have one dynamic type. An input of
// unknown type is taken to fit.
func SameType(x, y any) bool { panic("primitive") }

// Require starts the check again, with Required true for this feature, unless it is so.
// A model can thus leave out what is costly until a program proves to need it.
func Require(feature string) { panic("primitive") }

// Required reports whether some execution has called Require for the feature.
func Required(feature string) bool { panic("primitive") }

// BeginTest marks the end of the initialization that all tests share. Its goroutines
// are no leaks of this test, and a race within it is not this test's finding.
func BeginTest() { panic("primitive") }
