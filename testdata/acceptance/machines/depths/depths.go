// Package depths has machines at the edges of search and induction.
package depths

// expect Odometer: violated invariant
// The states are finitely few, so the search goes on to the 200th call.
//
//civl:machine NewOdometer
//civl:invariant self.km != 200
type Odometer struct{ km uint8 }

func NewOdometer() *Odometer { return &Odometer{} }

func (o *Odometer) Drive() { o.km++ }

// expect Ticks: bounded
// It wraps, after 2^63 calls.
//
//civl:machine NewTicks
//civl:invariant self.n >= 0
type Ticks struct{ n int }

func NewTicks() *Ticks { return &Ticks{} }

func (t *Ticks) Tick() { t.n++ }

// expect Meter: bounded
//
//civl:machine NewMeter
//civl:invariant self.in >= self.out
type Meter struct {
	in, out int
	paused  bool
}

func NewMeter() *Meter { return &Meter{} }

func (m *Meter) Fill(n uint16) {
	if !m.paused {
		m.in += int(n)
	}
}

func (m *Meter) Draw(n uint16) {
	if !m.paused && m.in-m.out >= int(n) {
		m.out += int(n)
	}
}

func (m *Meter) Pause(on bool) { m.paused = on }

// expect Lock: violated ensures
// Six right digits in a row, among calls that each have many outcomes.
//
//civl:machine NewLock
type Lock struct{ code, entered, tries int }

func NewLock() *Lock { return &Lock{code: 314159} }

//civl:requires 0 <= digit && digit <= 9
func (l *Lock) Press(digit int) { l.entered = (l.entered*10 + digit) % 1000000 }

func (l *Lock) Clear() { l.entered, l.tries = 0, l.tries+1 }

//civl:ensures !result
func (l *Lock) Open() bool { return l.entered == l.code }

// expect Volume: proved
// It takes all 101 levels, and the invariant is not inductive.
//
//civl:machine NewVolume
//civl:invariant self.level <= 100
type Volume struct{ level, saved int }

func NewVolume() *Volume { return &Volume{} }

//civl:requires 0 <= level && level <= 100
func (v *Volume) Set(level int) { v.level, v.saved = level, level }

func (v *Volume) Mute() { v.level = 0 }

func (v *Volume) Restore() { v.level = v.saved }

// expect Valve: invalid mode-unreachable
// There are too many states to list, but induction shows that none is stuck.
//
//civl:machine NewValve
type Valve struct {
	flow        int
	open, stuck bool
}

func NewValve() *Valve { return &Valve{} }

func (v *Valve) Toggle() { v.open = !v.open }

//civl:requires n > 0
//civl:mode flowing requires v.open && !v.stuck
//civl:mode shut requires !v.open && !v.stuck
//civl:mode jammed requires v.stuck
func (v *Valve) Pour(n int) {
	if v.open {
		v.flow += n
	}
}

// expect Dial: proved
// The gap is closed by induction, with no invariant.
//
//civl:machine NewDial
type Dial struct{ at, turns int }

func NewDial() *Dial { return &Dial{} }

//civl:mode low requires d.at == 0
//civl:mode high requires d.at == 1
func (d *Dial) Read() int { return d.at }

func (d *Dial) Turn() { d.at, d.turns = 1-d.at, d.turns+1 }

func (d *Dial) Wiggle(n int) { d.turns += n }

// expect Late: bounded
// The mode is active only after a million calls.
//
//civl:machine NewLate
type Late struct{ n int }

func NewLate() *Late { return &Late{} }

//civl:mode early requires l.n < 1000000
//civl:mode late requires l.n >= 1000000
func (l *Late) Step() { l.n++ }

// expect Born: violated invariant
//
//civl:machine NewBorn
//civl:invariant self.n > 0
type Born struct{ n int }

//civl:requires n >= 0
func NewBorn(n int) Born { return Born{n} }

// expect Never: invalid vacuous
//
//civl:machine NewNever
type Never struct{ n int }

//civl:requires n > 0 && n < 0
func NewNever(n int) *Never { return &Never{n} }

// expect Sealed: invalid vacuous
//
//civl:machine NewSealed
type Sealed struct{ n int }

func NewSealed() *Sealed { return &Sealed{} }

//civl:requires n > 0 && n < 0
func (s *Sealed) Set(n int) { s.n = n }

// expect Sensor: proved
//
//civl:machine NewSensor
//civl:invariant self.last < 1024
type Sensor struct{ last int }

func NewSensor() *Sensor { return &Sensor{} }

//civl:trusted
//civl:assigns s.last
//civl:ensures 0 <= s.last && s.last < 1024
func (s *Sensor) Sample() { s.last = 5000 }

//civl:ensures result >= 0
func (s *Sensor) Last() int { return s.last }

// expect Light: proved
//
//civl:machine NewLight
//civl:invariant self.colour != "off"
type Light struct{ colour string }

func NewLight() *Light { return &Light{"red"} }

//civl:mode stop requires l.colour == "red"
//civl:mode stop ensures l.colour == "green"
//civl:mode drive requires l.colour == "green"
//civl:mode drive ensures l.colour == "amber"
//civl:mode slow requires l.colour == "amber"
//civl:mode slow ensures l.colour == "red"
func (l *Light) Next() {
	switch l.colour {
	case "red":
		l.colour = "green"
	case "green":
		l.colour = "amber"
	case "amber":
		l.colour = "red"
	default:
		l.colour = "off"
	}
}

// expect Mood: proved
//
//civl:machine NewMood
//civl:invariant *self < 3
type Mood uint8

func NewMood() Mood { return 0 }

func (m *Mood) Shift() { *m = (*m + 1) % 3 }
