package ir

// Channels. A channel points to a struct of capacity, length and stride (each Int64),
// closed (Bool) and buffer (a void pointer). Nil is a channel that is never ready.
const (
	SysMakeChan SystemName = "makeChan" // (capacity Int64, nil *T) channel of T
	// SysSelect is (kinds, labels string, operands...) struct{index Int64; open Bool; values...}.
	// It blocks until one of its cases is ready, and takes any that is. kinds has a letter for
	// each case. labels has a line for each: the source of its channel, a tab, and that of the
	// case. Each case has a channel for an operand and, if it sends, a value. The index of the
	// default is -1. A send on a closed channel is ready, and does nothing.
	SysSelect  SystemName = "select"
	SysClose   SystemName = "close"   // (channel) Bool: it was open
	SysChanLen SystemName = "chanLen" // (channel) int
	SysChanCap SystemName = "chanCap" // (channel) int
)

// The kinds of case of [SysSelect].
const (
	CaseSend    byte = 's'
	CaseReceive byte = 'r' // has a value in the result
	CaseDiscard byte = '_' // a receive that has none
	CaseDefault byte = 'd' // last, and with no label
)

// Scheduling points, each with a guard and an ample clause.
const (
	SysTouch     SystemName = "touch"     // (p pointer): ample reach(p)
	SysTouchAll  SystemName = "touchAll"  // (p pointer): ample reach_from(p)
	SysAwait     SystemName = "await"     // (p *Int32): when *p == 0, ample reach(p); the caller then acquires p
	SysAwaitLock SystemName = "awaitLock" // as SysAwait, but time in a bubble stands still while it blocks
	SysLetGo     SystemName = "letGo"     // (p pointer): ample false, but reach(p) in a program that calls SysPoll
	SysPoll      SystemName = "poll"      // ()
	SysPause     SystemName = "pause"     // (): ample false
	SysAwaitIdle SystemName = "awaitIdle" // (): when no other process can run; orders all that they did before what follows
)

// Condition variables. The first and last are called in a step that touches p.
const (
	SysEnlist SystemName = "enlist" // (p pointer): from now on this process can be signalled at p
	SysDoze   SystemName = "doze"   // (p pointer): blocks until it has been
	SysSignal SystemName = "signal" // (p pointer, all Bool): signals any one process, or all, which orders them after this
)

// Happens-before. All but the last count as an atomic access of the word pointed to.
const (
	SysAcquire SystemName = "acquire" // (pointer)
	SysRelease SystemName = "release" // (pointer)
	SysPublish SystemName = "publish" // (pointer): a release that replaces earlier ones
	SysInspect SystemName = "inspect" // (pointer): a plain read
)

// Virtual time, in nanoseconds of type Int64.
const (
	SysClock      SystemName = "clock"      // () time
	SysBlurClock  SystemName = "blurClock"  // (): an unknown time has passed
	SysSlack      SystemName = "slack"      // () duration
	SysStartTimer SystemName = "startTimer" // (channel, after, period)
	SysStopTimer  SystemName = "stopTimer"  // (channel, close Bool) Bool: it was still to fire
	SysTimerTime  SystemName = "timerTime"  // (channel) when it last fired, or else is due; -1 if it has no timer
	SysSetBubble  SystemName = "setBubble"  // (Bool): enter a new scope of time with no slack, or leave it
	SysInBubble   SystemName = "inBubble"   // () Bool
)

// What a model may ask about its surroundings.
const (
	SysAlone        SystemName = "alone"        // () Bool: there is no other process
	SysCalledByUser SystemName = "calledByUser" // () Bool: the nearest caller outside models is user code
	SysSameType     SystemName = "sameType"     // (x, y interface) Bool: false only if their types are known to differ
	SysBeginTest    SystemName = "beginTest"    // (): what came before, and the processes that it started, belong to every test
	SysRequire      SystemName = "require"      // (feature string): start again with SysRequired true, unless it is
	SysRequired     SystemName = "required"     // (feature string) Bool
)
