package term

type outcome struct {
	Value
	known bool
}

func truth(b bool) outcome { return outcome{Value{Bits: boolBits(b)}, true} }

func (o outcome) isFalse() bool { return o.known && o.Bits == 0 }

// An evaluator evaluates terms under one assignment of the bound variables.
type evaluator struct {
	*Model
	bound  map[ID]Value
	local  map[ID]outcome // of terms that use bound variables
	trials *int
}

func (e *evaluator) lookup(x ID) (outcome, bool) {
	t := e.t
	switch n := &t.nodes[x]; {
	case n.op == OpConst:
		return outcome{t.Value(x), true}, true
	case n.op == OpVar && n.level > 0:
		v, ok := e.bound[x]
		return outcome{v, ok}, true
	case n.op == OpVar:
		return outcome{clamp(n.sort, n.bounds, e.vars[x]), true}, true
	case !t.Closed(x):
		o, ok := e.local[x]
		return o, ok
	}
	o, ok := e.memo[x]
	return o, ok
}

// eval keeps its own stack, and skips the arguments that cannot matter.
func (e *evaluator) eval(root ID) outcome {
	if o, ok := e.lookup(root); ok {
		return o
	}
	type frame struct {
		x    ID
		base int // where its arguments' outcomes start
	}
	t := e.t
	stack := append(make([]frame, 0, 16), frame{x: root})
	results := make([]outcome, 0, 16)
	for len(stack) > 0 {
		top := stack[len(stack)-1]
		have := results[top.base:]
		if arg := t.nextNeeded(top.x, have); arg != None {
			if o, ok := e.lookup(arg); ok {
				results = append(results, o)
			} else {
				stack = append(stack, frame{arg, len(results)})
			}
			continue
		}
		o := e.operate(top.x, have)
		if t.Closed(top.x) {
			e.memo[top.x] = o
		} else {
			e.local[top.x] = o
		}
		results, stack = append(results[:top.base], o), stack[:len(stack)-1]
	}
	return results[0]
}

// nextNeeded returns the argument of x to evaluate after those in have, or None.
func (t *Table) nextNeeded(x ID, have []outcome) ID {
	args, n := t.Args(x), len(have)
	switch op := t.Op(x); {
	case op == OpForall, n == len(args), op == OpAnd && n > 0 && have[n-1].isFalse():
		return None
	case op == OpIte && n == 1 && have[0].known:
		return args[2-have[0].Bits]
	case op == OpIte && n > 0:
		return None
	}
	return args[n]
}

func (e *evaluator) operate(x ID, have []outcome) outcome {
	t := e.t
	op := t.Op(x)
	switch {
	case op == OpForall:
		return e.forall(x)
	case op == OpIte, op == OpAnd && have[len(have)-1].isFalse():
		return have[len(have)-1]
	}
	for _, o := range have {
		if !o.known {
			return outcome{}
		}
	}
	switch op {
	case OpAnd:
		return truth(true)
	case OpApply:
		args := make([]Value, 0, 4)
		for _, o := range have {
			args = append(args, o.Value)
		}
		return outcome{e.apply(t.FuncOf(x), args), true}
	}
	s := t.Sort(t.Args(x)[0])
	switch {
	case op == OpConvert:
		return outcome{convertValue(s, t.Sort(x), have[0].Value), true}
	case len(have) == 1:
		return outcome{unaryValue(op, s, have[0].Value), true}
	}
	v, ok := binaryValue(op, s, have[0].Value, have[1].Value)
	return outcome{v, ok}
}
