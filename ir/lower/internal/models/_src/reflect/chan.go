package reflect

import "civl/mirror"

func MakeChan(typ Type, buffer int) Value {
	switch {
	case typ.Kind() != Chan:
		panic("reflect.MakeChan of non-chan type")
	case buffer < 0:
		panic("reflect.MakeChan: negative buffer size")
	case typ.ChanDir() != BothDir:
		panic("reflect.MakeChan: unidirectional channel type")
	}
	return Value{ref: mirror.Make(typ.common().ref, 0, buffer), kind: Chan}
}

func (v Value) mustAllow(dir ChanDir, method, complaint string) {
	v.mustBe(Chan, method)
	v.mustBePublic(method)
	if v.Type().ChanDir()&dir == 0 {
		panic("reflect: " + complaint)
	}
}

func (v Value) Close() {
	v.mustAllow(SendDir, "Close", "close of receive-only channel")
	mirror.Close(v.ref)
}

func (v Value) Send(x Value)                { v.send(x, true) }
func (v Value) TrySend(x Value) bool        { return v.send(x, false) }
func (v Value) Recv() (x Value, ok bool)    { return v.receive(true) }
func (v Value) TryRecv() (x Value, ok bool) { return v.receive(false) }

func (v Value) send(x Value, wait bool) bool {
	v.mustAllow(SendDir, "Send", "send on recv-only channel")
	x.mustBePublic("Send")
	return mirror.Send(v.ref, x.assignedTo(rtype{mirror.Elem(v.ref)}, "reflect.Value.Send").pointer(), wait)
}

func (v Value) receive(wait bool) (Value, bool) {
	v.mustAllow(RecvDir, "Recv", "recv on send-only channel")
	elem, ok := mirror.Receive(v.ref, wait)
	if elem == nil {
		return Value{}, false
	}
	return valueAt(elem, 0), ok
}

type SelectDir int

const (
	SelectSend SelectDir = iota + 1
	SelectRecv
	SelectDefault
)

type SelectCase struct {
	Dir        SelectDir
	Chan, Send Value
}

func Select(cases []SelectCase) (chosen int, recv Value, recvOK bool) {
	return notModelled[int]("Select"), Value{}, false
}
