package exec

import (
	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
)

// run executes s until it stops or has to wait for another state.
func (m *Machine) run(s *State) {
	for s.stop == running {
		in := m.runConcrete(s)
		if in.Op >= code.OpJump {
			if !m.control(s, in) {
				return
			}
			continue
		}
		m.operate(s, in, s.proc.registers())
		s.proc.top().pc++
	}
}

// runConcrete executes the instructions that need neither terms nor the heap's slow
// paths, and returns the first that does.
func (m *Machine) runConcrete(s *State) *code.Instr {
	p := s.proc
	f := p.top()
	instrs, r, pc := f.fn.code.Code, p.regs[f.base:], f.pc
	alone := len(m.walk.pending) == 0 && m.walk.loop == nil
	watched := s.concurrent && (!f.fn.Unmonitored || s.recording)
	for {
		in := &instrs[pc]
		pc++
		switch in.Op {
		case code.OpConst:
			r[in.A] = intCell(in.K)
			continue
		case code.OpZero:
			clear(r[in.A : in.A+in.N])
			continue
		case code.OpMove:
			copyCells(r[in.A:], r[in.B:in.B+in.N])
			continue
		case code.OpBinary:
			if x, y := r[in.B], r[in.C]; x.Sym|y.Sym == term.None && hasBits(in.Sort) {
				r[in.A] = Cell{Bits: term.FoldBinary(in.Term, in.Sort, x.Bits, y.Bits)}
				continue
			}
		case code.OpBinaryK:
			if x := r[in.B]; x.concrete() && hasBits(in.Sort) {
				r[in.A] = Cell{Bits: term.FoldBinary(in.Term, in.Sort, x.Bits, uint64(in.K))}
				continue
			}
		case code.OpUnary:
			if x := r[in.B]; x.concrete() && hasBits(in.Sort) {
				r[in.A] = Cell{Bits: term.FoldUnary(in.Term, in.Sort, x.Bits)}
				continue
			}
		case code.OpConvert:
			if x := r[in.B]; x.concrete() && hasBits(in.Sort) && hasBits(in.To) {
				r[in.A] = Cell{Bits: term.FoldConvert(in.Sort, in.To, x.Bits)}
				continue
			}
		case code.OpLoad:
			if obj, off := r[in.B], r[in.C]; obj.Sym|off.Sym == term.None && !watched && isObject(obj.int()) {
				if o, at := m.object(s, obj.int()), off.int()+in.K; o.holds(at, in.N) {
					copyCells(r[in.A:], o.cells[at:at+int64(in.N)])
					continue
				}
			}
		case code.OpStore:
			if obj, off := r[in.B], r[in.C]; obj.Sym|off.Sym == term.None && !watched && p.writes == nil && isObject(obj.int()) {
				if o, at := m.object(s, obj.int()), off.int()+in.K; o.holds(at, in.N) && o.owner == s.epoch {
					copyCells(o.cells[at:], r[in.A:in.A+in.N])
					continue
				}
			}
		case code.OpJump:
			pc = int32(in.K)
			continue
		case code.OpJoin:
			if alone {
				continue
			}
		case code.OpBranch:
			if cond := r[in.A]; cond.concrete() {
				m.noteConcreteTest(f, r, in)
				if pc = in.N; cond.Bits != 0 {
					pc = int32(in.K)
				}
				continue
			}
		}
		f.pc = pc - 1
		return in
	}
}

// copyCells is copy, but quicker for the usual single cell.
func copyCells(dst, src []Cell) {
	if len(src) == 1 {
		dst[0] = src[0]
	} else {
		copy(dst, src)
	}
}

// hasBits reports whether every value of a sort fits in a cell's bits.
func hasBits(sort term.Sort) bool { return sort != term.Int && sort != term.Real }

// isObject reports whether id is that of a static or dynamic object.
func isObject(id objID) bool { return 0 < id && id < firstRegion }

// holds reports whether n words from at are among o's cells.
func (o *Object) holds(at int64, n int32) bool {
	return o != nil && at >= 0 && at+int64(n) <= int64(len(o.cells))
}

// operate executes an instruction after which control goes on to the next.
func (m *Machine) operate(s *State, in *code.Instr, r []Cell) {
	dst, x := r[in.A:], in.X
	switch in.Op {
	case code.OpNumber:
		dst[0] = m.number(x.Num, in.Sort)
	case code.OpString:
		dst[code.ObjWord], dst[code.OffWord], dst[code.LenWord] = intCell(m.stringConstant(s, x)), Cell{}, intCell(int64(len(x.Text)))
	case code.OpGlobal:
		dst[code.ObjWord], dst[code.OffWord] = intCell(m.globalAt(s, x)), Cell{}
	case code.OpUndef:
		copy(dst, m.undefinedAt(s, x))
	case code.OpArbitrary:
		copy(dst, m.pick(s, x.Layout, x.Text))
	case code.OpBinary:
		dst[0] = m.binary(s, in, r[in.B], r[in.C])
	case code.OpBinaryK:
		dst[0] = m.binary(s, in, r[in.B], intCell(in.K))
	case code.OpUnary:
		dst[0] = m.unary(s, in, r[in.B])
	case code.OpConvert:
		dst[0] = m.convert(s, in, r[in.B])
	case code.OpOverflow:
		m.checkOverflow(s, in, r[in.B], r[in.C])
	case code.OpEqual:
		dst[0] = m.cell(m.equal(s, x.Layout, r[in.B:], r[in.C:]))
	case code.OpExtract:
		m.extract(dst, r[in.B:], r[in.C], x.Layout)
	case code.OpLoad:
		m.load(s, dst, r[in.B], m.plus(r[in.C], in.K), x.Layout, x.Input)
	case code.OpStore:
		m.store(s, r[in.B], m.plus(r[in.C], in.K), dst, x.Layout)
	case code.OpClear:
		m.clearMemory(s, r[in.B], m.plus(r[in.C], in.K), intCell(x.Layout.Size), x.Layout)
	case code.OpNewLocal:
		o := m.newArray(x.Layout, intCell(1))
		o.origin = &origin{variable: x.Var}
		dst[code.ObjWord], dst[code.OffWord] = intCell(m.allocate(s, o)), Cell{}
	case code.OpFree:
		m.free(s, dst[code.ObjWord])
	case code.OpCast:
		m.checkCast(s, r[in.B+code.ObjWord], r[in.B+code.OffWord], x.Layout)
	case code.OpAdvance:
		m.addToPointer(s, dst, r[in.B:], r[in.C], x.Layout)
	case code.OpDistance:
		dst[0] = m.distance(s, r[in.B:], r[in.C:], x.Layout)
	case code.OpConcat:
		m.concat(s, dst, r[in.B:], r[in.C:])
	case code.OpLessString:
		dst[0] = m.cell(m.lessString(s, r[in.B:], r[in.C:]))
	case code.OpToBytes:
		m.stringToBytes(s, dst, r[in.B:])
	case code.OpToString:
		m.bytesToString(s, dst, r[in.B:])
	case code.OpBox:
		box := m.newBox(s, x.Layout, r[in.B:])
		dst[code.TagWord], dst[code.BoxWord] = intCell(m.tagAt(s, x)), intCell(box)
	case code.OpUnbox:
		copy(dst, m.unbox(s, r[in.B+code.BoxWord], x.Layout))
	case code.OpIs:
		tag := r[in.B+code.TagWord]
		if dst[0] = m.hasTag(tag, m.tagAt(s, x)); !tag.concrete() {
			if _, input := m.knownTypes(tag); input {
				m.noteAssertion(s.proc.top().fn, x.Dynamic)
			}
		}
	case code.OpImplements:
		dst[0] = m.cell(m.implements(r[in.B+code.TagWord], x.Methods))
	case code.OpClosure:
		box := m.newBox(s, x.Layout, r[in.B:])
		dst[code.TagWord], dst[code.BoxWord] = intCell(m.calleeAt(s, x).tag), intCell(box)
	case code.OpBuiltin:
		m.builtin(s, in, r)
	case code.OpQuant:
		dst[0] = m.cell(m.quantify(s, in, r))
	case code.OpLambda:
		m.lambda(s, in, r)
	case code.OpOldEnter:
		m.enterOld(s)
	case code.OpOldLeave:
		s.proc.old--
	}
}

// control executes an instruction that decides what comes next. It returns false if
// s was postponed.
func (m *Machine) control(s *State, in *code.Instr) bool {
	f := s.proc.top()
	switch in.Op {
	case code.OpBranch:
		return m.branch(s, in)
	case code.OpJoin, code.OpLatch:
		if m.walk.mustWait(s) && !m.diving(s) {
			m.walk.postpone(s)
			return false
		}
		m.leaveJoin(s)
	case code.OpChoose:
		m.takeEnabledEdge(s, in)
	case code.OpLoopEnter:
		m.enterLoop(s, in.X.Loop)
	case code.OpCall:
		m.call(s, in)
	case code.OpResult:
		m.setResult(s, in)
	case code.OpReturn:
		m.leave(s)
	case code.OpThrow:
		m.throwAt(s, in)
	case code.OpAssert:
		if m.pausesForClauses(s) {
			break
		}
		s.proc.granted = false
		m.assertAt(s, in.X.Clauses[0])
		f.pc++
	case code.OpAssume:
		if m.pausesForClauses(s) {
			break
		}
		s.proc.granted = false
		m.assumeAt(s, in.X.Clauses[0])
		f.pc++
	case code.OpLoop:
		m.loopClauses(s, in)
	case code.OpUnsupported:
		m.unsupported(s, in.X.Text)
	default:
		m.processOp(s, in)
	}
	return true
}

// linkAt returns the cache of the instruction that s is at.
func linkAt(s *State, x *code.Extra) *link { return &s.proc.top().fn.links[x.Link] }

func (m *Machine) calleeAt(s *State, x *code.Extra) *function {
	l := linkAt(s, x)
	if l.fn == nil {
		l.fn = m.function(x.Callee)
	}
	return l.fn
}

func (m *Machine) tagAt(s *State, x *code.Extra) int64 {
	l := linkAt(s, x)
	if l.id == 0 {
		l.id = m.typeTag(x.Dynamic)
	}
	return l.id
}
