package cache

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"hash"
	"reflect"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/ir"
)

// A fingerprint identifies the IR that a verdict can depend on.
//
// The engine sees nothing but the IR that the target leads to, and of a function's
// body nothing unless it asks for it. So the fingerprint covers all that the target
// leads to, through the bodies that had been asked for when the verdict was given.
// Constants, types, method sets, initializers and what is known of each variable's
// writers are all in that IR.
type fingerprint struct {
	Meaning, Positions []byte
	// Opened has a bit for each function met, in order: was its body included? To
	// compare, the walk is repeated with the same choices.
	Opened []byte
}

// take fingerprints a target whose verdict has just been given.
func (s *summaries) take(target *ir.Target) fingerprint {
	return s.walk(target, func(_ int, f *ir.Func) bool { return f.Loaded() })
}

// retake fingerprints a target in the way that old was taken.
func (s *summaries) retake(target *ir.Target, old fingerprint) fingerprint {
	return s.walk(target, func(i int, _ *ir.Func) bool { return i/8 < len(old.Opened) && old.Opened[i/8]&(1<<(i%8)) != 0 })
}

// A walk numbers nodes as it meets them, so that it records which are the same and
// needs no names.
type walk struct {
	meaning, positions hash.Hash
	numbers            map[node]uint32
	queue              []node
	runtimeTypes       []*ir.RuntimeType
	hiddenKeys         []string
}

func (s *summaries) walk(target *ir.Target, open func(int, *ir.Func) bool) fingerprint {
	w := &walk{meaning: sha256.New(), positions: sha256.New(), numbers: map[node]uint32{}}
	root := newEncoder()
	root.value(reflect.ValueOf(target))
	w.add(root.finish())

	var opened []byte
	for next, functions := 0, 0; next < len(w.queue); next++ {
		n := w.queue[next]
		w.add(s.of(n))
		switch {
		case n.fn != nil:
			if functions%8 == 0 {
				opened = append(opened, 0)
			}
			if open(functions, n.fn) {
				opened[functions/8] |= 1 << (functions % 8)
				w.refer(node{body: n.fn})
			}
			functions++
		case n.runtime != nil:
			w.runtimeTypes = append(w.runtimeTypes, n.runtime)
			for _, key := range slices.Concat(n.runtime.Methods, w.hiddenKeys) {
				w.method(n.runtime, key)
			}
		case n.global != nil:
			g := n.global.Global
			if g.Init != nil {
				w.refer(node{fn: g.Init()})
			}
			if g.Usage != nil && !target.Kind.Closed() {
				w.meaning.Write(fmt.Append(nil, g.Usage()))
			}
		}
	}
	return fingerprint{w.meaning.Sum(nil), w.positions.Sum(nil), opened}
}

func (w *walk) add(s *summary) {
	w.meaning.Write(s.meaning[:])
	w.positions.Write(s.positions[:])
	for _, n := range s.refs {
		w.refer(n)
	}
	// Reflection calls methods that no type lists, under keys that start with "$".
	for _, key := range s.methodKeys {
		if strings.HasPrefix(key, "$") && !slices.Contains(w.hiddenKeys, key) {
			w.hiddenKeys = append(w.hiddenKeys, key)
			for _, t := range w.runtimeTypes {
				w.method(t, key)
			}
		}
	}
}

func (w *walk) method(t *ir.RuntimeType, key string) {
	if t.Method != nil {
		w.refer(node{fn: t.Method(key)})
	}
}

// refer records a reference to a node, which is number 0 if it is nil.
func (w *walk) refer(n node) {
	if n != (node{}) && w.numbers[n] == 0 {
		w.queue = append(w.queue, n)
		w.numbers[n] = uint32(len(w.queue))
	}
	var number [4]byte
	binary.LittleEndian.PutUint32(number[:], w.numbers[n])
	w.meaning.Write(number[:])
}
