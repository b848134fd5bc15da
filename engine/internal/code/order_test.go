package code

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/civlvet/civlvet/ir"
)

// randomFunc returns a function whose locations jump anywhere, so that its loops nest and overlap in every way.
func randomFunc(random *rand.Rand) *ir.Func {
	cond := &ir.Var{Name: "c", T: ir.Bool}
	locations := make([]*ir.Location, 2+random.IntN(14))
	for i := range locations {
		locations[i] = &ir.Location{}
	}
	anywhere := func() *ir.Location { return locations[random.IntN(len(locations))] }
	for _, l := range locations {
		switch random.IntN(8) {
		case 0:
			l.Edges = []*ir.Edge{{Stmt: &ir.Return{}}}
		case 1, 2:
			l.Edges = []*ir.Edge{{Target: anywhere()}}
		default:
			l.Branch(ir.Pos{}, "", cond, anywhere(), anywhere())
		}
	}
	return &ir.Func{Params: []*ir.Var{cond}, LoadBody: func() (*ir.Body, error) { return &ir.Body{Locations: locations}, nil }}
}

// Merging and unwinding both rest on this.
func TestOnlyLatchesJumpBackwards(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	loops := 0
	for i := range 2000 {
		f, err := NewProgram().Func(randomFunc(random))
		if err != nil {
			t.Fatal(err)
		}
		for pc, in := range f.Code {
			backwards := in.Op == OpJump && in.K <= int64(pc) || in.Op == OpBranch && min(in.K, int64(in.N)) <= int64(pc)
			if backwards {
				t.Fatalf("function %d jumps backwards at %d", i, pc)
			}
		}
		for _, l := range f.Loops {
			loops++
			if latch := f.Code[l.Latch]; latch.Op != OpLatch || latch.K != int64(l.Head) || f.Code[l.Head-1].Op != OpLoopEnter {
				t.Fatalf("function %d: the loop from %d to %d is not closed", i, l.Head, l.Latch)
			}
			if p := l.Parent; p != nil && (l.Head <= p.Head || l.Latch >= p.Latch) {
				t.Fatalf("function %d: the loop from %d to %d is not inside its parent", i, l.Head, l.Latch)
			}
		}
	}
	if loops == 0 {
		t.Error("no function had a loop")
	}
}

func TestLeafAtAgreesWithLeaves(t *testing.T) {
	var types ir.Types
	field := func(t *ir.Type) ir.StructField { return ir.StructField{Name: "f", Type: t} }
	empty := &ir.Type{Kind: ir.KindStruct}
	inner := &ir.Type{Kind: ir.KindStruct, ZeroInput: true, Fields: []ir.StructField{field(ir.Int8), field(empty), field(ir.String)}}
	outer := &ir.Type{Kind: ir.KindStruct, Fields: []ir.StructField{field(empty), field(types.Slice(ir.Bool)), field(types.Array(inner, 3)), field(ir.Interface), field(empty)}}
	l := NewProgram().Layout(outer)
	if l.Size != 18 || l.Bytes != 112 {
		t.Fatalf("%d words and %d bytes, want 18 and 112", l.Size, l.Bytes)
	}
	for _, want := range slices.Collect(l.Leaves) {
		for word := want.Off; word < want.Off+want.Size; word++ {
			if got := l.LeafAt(word); got != want {
				t.Errorf("word %d: got %+v, want %+v", word, got, want)
			}
		}
	}
}
