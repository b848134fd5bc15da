package inputchannels

import (
	"context"
	"time"
)

// expect Fetch: violated leak
//
//civl:requires ctx != nil
func Fetch(ctx context.Context) (int, error) {
	replies := make(chan int)
	go func() { replies <- 1 }()
	select {
	case v := <-replies:
		return v, nil
	case <-ctx.Done():
		return 0, ctx.Err()
	}
}

// expect FetchBuffered: proved
//
//civl:requires ctx != nil
//civl:ensures result0 <= 1
func FetchBuffered(ctx context.Context) (int, error) {
	ctx, cancel := context.WithTimeout(ctx, time.Second)
	defer cancel()
	replies := make(chan int, 1)
	go func() { replies <- 1 }()
	select {
	case v := <-replies:
		return v, nil
	case <-ctx.Done():
		return 0, ctx.Err()
	}
}

// expect Sum: proved
//
//civl:requires ctx != nil
func Sum(ctx context.Context, s []int) (sum int, err error) {
	for _, v := range s {
		select {
		case <-ctx.Done():
			return 0, ctx.Err()
		default:
		}
		sum += v
	}
	return sum, nil
}

// expect Ready: unknown
// Only a context that breaks its rules gives no error.
//
//civl:requires ctx != nil
//civl:ensures result0 || result1 != nil
func Ready(ctx context.Context) (bool, error) {
	select {
	case <-ctx.Done():
		return false, ctx.Err()
	default:
		return true, nil
	}
}

// expect Poll: violated panic
//
//civl:check
func Poll(in <-chan int) int {
	select {
	case v := <-in:
		return 100 / v
	default:
		return 0
	}
}

// expect PollChecked: proved
//
//civl:check
func PollChecked(in <-chan int) int {
	select {
	case v := <-in:
		return 100 / max(v, 1)
	default:
		return 0
	}
}

// expect Take: unknown
//
//civl:requires in != nil
func Take(in <-chan int) int { return <-in }

// expect Within: proved
//
//civl:requires limit >= time.Second
//civl:ensures result
func Within(limit time.Duration) bool {
	done := make(chan bool, 1)
	go func() { done <- true }()
	select {
	case ok := <-done:
		return ok
	case <-time.After(limit):
		return false
	}
}

// expect Sooner: violated ensures
//
//civl:requires time.Second-1 <= limit && limit <= time.Second+1
//civl:ensures result
func Sooner(limit time.Duration) bool {
	select {
	case <-time.After(limit):
		return true
	case <-time.After(time.Second):
		return false
	}
}

// expect Overslept: violated ensures
//
//civl:requires nap > time.Hour
//civl:ensures result
func Overslept(nap time.Duration) bool {
	alarm := time.After(time.Second)
	time.Sleep(nap)
	select {
	case <-alarm:
		return false
	default:
		return true
	}
}

// expect Naps: proved
//
//civl:check
func Naps(first, second time.Duration) {
	time.Sleep(first)
	time.Sleep(second)
}
