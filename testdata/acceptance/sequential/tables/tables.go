// Package tables reasons about maps.
package tables

// expect Add: proved
//
//civl:requires set != nil
//civl:ensures len(set) == old(len(set)) + (old(has(set, k)) ? 0 : 1)
func Add(set map[string]struct{}, k string) { set[k] = struct{}{} }

// expect AddGrows: violated ensures
//
//civl:requires set != nil
//civl:ensures len(set) == old(len(set))+1
func AddGrows(set map[string]struct{}, k string) { set[k] = struct{}{} }

// expect Two: proved
//
//civl:requires has(m, "a") && has(m, "b")
//civl:ensures result >= 2
func Two(m map[string]int) int { return len(m) }

// expect Deposit: proved
//
//civl:requires m != nil && 0 <= n && n < 1000 && m[k] < 1000
//civl:requires forall key in m :: m[key] >= 0
//civl:ensures forall key in m :: m[key] >= 0
func Deposit(m map[string]int, k string, n int) { m[k] += n }

// expect Withdraw: violated ensures
//
//civl:requires m != nil && 0 <= n && n < 1000
//civl:requires forall key in m :: m[key] >= 0
//civl:ensures forall key in m :: m[key] >= 0
func Withdraw(m map[string]int, k string, n int) { m[k] -= n }

// expect Others: proved
//
//civl:ensures forall key in m :: m[key] == old(m[key])
//civl:ensures !has(m, k)
func Others(m map[int]int, k int) { delete(m, k) }

// expect Copy: proved
//
//civl:requires len(m) <= 3
//civl:ensures len(result) == len(m)
func Copy(m map[int]int) map[int]int {
	out := map[int]int{}
	for k, v := range m {
		out[k] = v
	}
	return out
}

// expect First: violated ensures
//
//civl:requires has(m, 1)
//civl:ensures result == 1
func First(m map[int]int) int {
	for k := range m {
		return k
	}
	return 1
}

// expect Smallest: violated ensures
//
//civl:requires len(m) > 0
//civl:ensures exists k in m :: m[k] == result
func Smallest(m map[string]int) (least int) {
	for _, v := range m {
		least = min(least, v)
	}
	return least
}

var codes = map[string]int{"get": 1, "put": 2, "delete": 3}

// expect Code: proved
//
//civl:ensures 0 <= result && result <= 3
//civl:ensures verb == "put" <==> result == 2
func Code(verb string) int { return codes[verb] }

type User struct{ Age int }

// expect Age: violated panic
//
//civl:check
func Age(users map[string]*User, name string) int {
	if u, ok := users[name]; ok {
		return u.Age
	}
	return 0
}

type point struct{ x, y int }

// expect Distinct: proved
//
//civl:ensures result == (a == b ? 1 : 2)
func Distinct(a, b point) int { return len(map[point]bool{a: true, b: true}) }

// expect Nested: violated panic
//
//civl:requires m != nil
func Nested(m map[string]map[string]int, a, b string) { m[a][b]++ }

// expect NestedSafely: proved
//
//civl:requires m != nil
//civl:ensures m[a][b] == old(m[a][b])+1
func NestedSafely(m map[string]map[string]int, a, b string) {
	if m[a] == nil {
		m[a] = map[string]int{}
	}
	m[a][b]++
}

// expect Unhashable: violated panic
//
//civl:check
func Unhashable(k any) bool { return map[any]bool{1: true}[k] }
