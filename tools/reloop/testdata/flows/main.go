// Flows prints what comes of leaving and resuming functions in every way that
// Go's runtime has, from inside loops. Its output is the same on every platform.
package main

import (
	"fmt"
	"iter"
	"runtime"
)

var sum uint64

func note(values ...int) {
	for _, v := range values {
		sum = sum*1099511628211 + uint64(v) + 1
	}
}

// nested resumes at every depth of three loops, between jumps of every kind.
//
//go:noinline
func nested(pause func(int)) {
outer:
	for i := range 9 {
		pause(i)
		for j := i; j < 12; j++ {
			for k := 0; k < j; k += 2 {
				switch (i + j*k) % 11 {
				case 0:
					pause(k)
					continue
				case 3:
					continue outer
				case 7:
					pause(j)
					fallthrough
				case 8:
					note(i, j, k)
				}
				if i*j*k > 300 {
					break outer
				}
			}
			pause(i * j)
		}
	}
}

//go:noinline
func deep(n int) int {
	var frame [40]int
	for k := range frame {
		if frame[k] = n + k; n > 0 && k == n%len(frame) {
			frame[k] = deep(n - 1)
		}
	}
	return frame[n%len(frame)] + frame[(n+1)%len(frame)]
}

//go:noinline
func faults(n int) (result int) {
	defer func() {
		if recover() != nil {
			result += 1000
		}
	}()
	cells, pointers := make([]int, 5), []*int{&n, nil}
	for k := range 8 {
		defer func() { runtime.Gosched(); result += k }()
		result += cells[k*n%7] + 100/(n-k+3) + *pointers[n/5%2]
		if n == 21 {
			panic("on purpose")
		}
	}
	return result
}

//go:noinline
func twoWaysIn(n int, pause func(int)) {
	if n%2 == 0 {
		goto second
	}
first:
	pause(n)
	n--
second:
	note(n)
	if n > 0 {
		goto first
	}
}

func main() {
	echo := make(chan int)
	go func() {
		for v := range echo {
			echo <- 3 * v
		}
	}()
	pauses := []func(int){
		func(v int) { note(v) },
		func(v int) { runtime.Gosched(); note(v) },
		func(v int) { echo <- v; note(<-echo) },
		func(v int) { note(deep(20 * v)) },
		func(v int) { note(faults(v)) },
	}
	for _, pause := range pauses {
		runtime.GC()
		nested(pause)
		twoWaysIn(4, pause)
		twoWaysIn(5, pause)
		fmt.Println(sum)
	}
	next, stop := iter.Pull(func(yield func(int) bool) { nested(func(v int) { yield(v) }) })
	defer stop()
	for v, ok := next(); ok; v, ok = next() {
		note(v, len(fmt.Sprint(make([]int, 2000))))
	}
	fmt.Println(sum)
}
