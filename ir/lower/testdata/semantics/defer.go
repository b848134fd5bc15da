package main

func recovered(f func()) (r any) {
	defer func() { r = recover() }()
	f()
	return nil
}

func recoverOnlyDirectly() {
	expect(recovered(func() {
		defer recover()
		defer func() { func() { recover() }() }()
		panic(1)
	}) == 1)
	expect(recovered(func() {
		defer func() { defer recover() }()
		panic(1)
	}) == nil)
}

type catcher struct{ got *any }

func (c catcher) catch() { *c.got = recover() }

func recoverThroughWrappers() {
	var got any
	var i interface{ catch() } = &struct{ catcher }{catcher{&got}}
	func() { defer i.catch(); panic(1) }()
	expect(got == 1)
	func() {
		for _, bound := range []func(){i.catch} {
			defer bound()
		}
		panic(2)
	}()
	expect(got == 2)
}

func nestedPanics() {
	expect(recovered(func() { defer panic(2); panic(1) }) == 2)
	expect(recovered(func() {
		defer func() { expect(recovered(func() { panic(2) }) == 2) }()
		panic(1)
	}) == 1)
	expect(recovered(func() { panic(nil) }) != nil)
}

func twice(yield func(int) bool) { _ = yield(1) && yield(2) }

func deferredByLoopBody() (digits int) {
	for i := range twice {
		defer func() { digits = digits*10 + i }()
	}
	return 3
}

func deferredInLoop() (digits int) {
	for i := range 3 {
		defer func(n int) { digits = digits*10 + n }(i)
	}
	return 3
}

func defersInLoops() { expect(deferredByLoopBody() == 321 && deferredInLoop() == 3210) }

func deferredInBranch(first bool) (n int) {
	if first {
		defer func() { n += 1 }()
	} else {
		defer func() { n += 2 }()
	}
	return 10
}

func defersInBranches() { expect(deferredInBranch(true) == 11 && deferredInBranch(false) == 12) }
