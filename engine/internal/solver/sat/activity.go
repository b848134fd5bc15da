package sat

// An activity is a heap of variables, those in recent conflicts on top.
type activity struct {
	score     []float64
	heap      []int32
	position  []int32 // in heap, or absent
	increment float64
}

const absent = -1

func (a *activity) grow() {
	a.score = append(a.score, 0)
	a.position = append(a.position, absent)
	a.insert(len(a.score) - 1)
}

// before breaks a tie in favour of a circuit's inputs while there has been no
// conflict, and then of its outputs: inputs first would enumerate their values.
//
//civl:requires 0 <= v && int(v) < len(a.score) && 0 <= w && int(w) < len(a.score)
//civl:requires a.score[v] >= 0 && a.score[w] >= 0
//civl:ensures v != w ==> result != a.before(w, v)
func (a *activity) before(v, w int32) bool {
	if a.score[v] != a.score[w] {
		return a.score[v] > a.score[w]
	}
	return v < w == (a.score[v] == 0)
}

func (a *activity) place(v, i int32) { a.heap[i], a.position[v] = v, i }

func (a *activity) insert(v int) {
	if a.position[v] == absent {
		a.heap = append(a.heap, int32(v))
		a.raise(int32(v), int32(len(a.heap)-1))
	}
}

func (a *activity) raise(v, i int32) {
	for ; i > 0 && a.before(v, a.heap[(i-1)/2]); i = (i - 1) / 2 {
		a.place(a.heap[(i-1)/2], i)
	}
	a.place(v, i)
}

func (a *activity) pop() int {
	size := int32(len(a.heap) - 1)
	top, last := a.heap[0], a.heap[size]
	var i int32
	for child := int32(1); child < size; child = 2*i + 1 {
		if child+1 < size && a.before(a.heap[child+1], a.heap[child]) {
			child++
		}
		if !a.before(a.heap[child], last) {
			break
		}
		a.place(a.heap[child], i)
		i = child
	}
	a.place(last, i)
	a.heap, a.position[top] = a.heap[:size], absent
	return int(top)
}

func (a *activity) bump(v int, weight float64) {
	a.score[v] += weight * a.increment
	if i := a.position[v]; i != absent {
		a.raise(int32(v), i)
	}
}

// decay makes later bumps count for more.
func (a *activity) decay() {
	const ceiling = 1e100
	if a.increment /= 0.93; a.increment > ceiling {
		for v := range a.score {
			a.score[v] /= ceiling
		}
		a.increment /= ceiling
	}
}
