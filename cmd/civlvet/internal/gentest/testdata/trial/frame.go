package trial

import (
	"reflect"
	"unsafe"
)

// A Frame watches the memory that a call's arguments reach.
type Frame struct {
	bytes map[*byte]byte
	maps  map[unsafe.Pointer]watchedMap
	seen  map[[2]any]bool
}

type watchedMap struct{ now, before reflect.Value }

// Watch records what the arguments reach.
func Watch(args ...any) *Frame {
	f := &Frame{bytes: map[*byte]byte{}, maps: map[unsafe.Pointer]watchedMap{}, seen: map[[2]any]bool{}}
	for _, arg := range args {
		f.walk(reflect.ValueOf(arg))
	}
	return f
}

func bytesOf(v reflect.Value, count int) []byte {
	return unsafe.Slice((*byte)(v.UnsafePointer()), int(v.Type().Elem().Size())*count)
}

func (f *Frame) walk(v reflect.Value) {
	switch v.Kind() {
	case reflect.Pointer:
		if key := [2]any{v.UnsafePointer(), v.Type()}; !v.IsNil() && !f.seen[key] {
			f.seen[key] = true
			for all, i := bytesOf(v, 1), 0; i < len(all); i++ {
				f.bytes[&all[i]] = all[i]
			}
			f.walk(v.Elem())
		}
	case reflect.Slice:
		for i := range v.Cap() {
			f.walk(v.Slice(0, v.Cap()).Index(i).Addr())
		}
	case reflect.Map:
		if _, seen := f.maps[v.UnsafePointer()]; !v.IsNil() && !seen {
			before := reflect.MakeMap(v.Type())
			f.maps[v.UnsafePointer()] = watchedMap{reflect.ValueOf(v.Interface()), before}
			for key, elem := range v.Seq2() {
				before.SetMapIndex(key, elem)
				f.walk(elem)
			}
		}
	case reflect.Array:
		for i := range v.Len() {
			f.walk(v.Index(i))
		}
	case reflect.Struct:
		copied := reflect.New(v.Type()).Elem()
		copied.Set(v)
		for i := range v.NumField() {
			f.walk(reflect.NewAt(v.Field(i).Type(), copied.Field(i).Addr().UnsafePointer()).Elem())
		}
	}
}

// Allow stops watching what a pointer points to, a slice's elements or a map's entries.
func (f *Frame) Allow(target any) {
	v, count := reflect.ValueOf(target), 1
	if v.Kind() == reflect.Map || v.IsNil() {
		delete(f.maps, v.UnsafePointer())
		return
	}
	if v.Kind() == reflect.Slice {
		count = v.Len()
	}
	for all, i := bytesOf(v, count), 0; i < len(all); i++ {
		delete(f.bytes, &all[i])
	}
}

// AllowReach stops watching all that a value reaches.
func (f *Frame) AllowReach(target any) {
	reached := Watch(target)
	for address := range reached.bytes {
		delete(f.bytes, address)
	}
	for address := range reached.maps {
		delete(f.maps, address)
	}
}

// Changed reports whether anything that is watched has changed.
func (f *Frame) Changed() bool {
	for address, before := range f.bytes {
		if *address != before {
			return true
		}
	}
	for _, m := range f.maps {
		if !reflect.DeepEqual(m.now.Interface(), m.before.Interface()) {
			return true
		}
	}
	return false
}
