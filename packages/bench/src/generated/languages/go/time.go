// This program times one workload's generated and plain types. See language.ts.
package main

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"runtime"
	"syscall"
)

var direct = flag.Bool("direct", false, "call UnmarshalJSON, where there is one, in place of json.Unmarshal")

type side struct {
	decode, encode func()
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func sideOf[T any](lines [][]byte) side {
	read := func(line []byte) *T {
		v := new(T)
		if own, ok := any(v).(json.Unmarshaler); ok && *direct {
			return must(v, own.UnmarshalJSON(line))
		}
		return must(v, json.Unmarshal(line, v))
	}
	var values []*T
	for _, line := range lines {
		values = append(values, read(line))
	}
	return side{
		decode: func() {
			for _, line := range lines {
				read(line)
			}
		},
		encode: func() {
			for _, v := range values {
				must(json.Marshal(v))
			}
		},
	}
}

func cpuTime() int64 {
	var usage syscall.Rusage
	must(0, syscall.Getrusage(syscall.RUSAGE_SELF, &usage))
	return usage.Utime.Nano() + usage.Stime.Nano()
}

// timePerPass repeats run for long enough to take in its share of garbage collection.
func timePerPass(run func()) (spent int64) {
	runtime.GC()
	passes := int64(0)
	for start := cpuTime(); spent < 80e6; spent = cpuTime() - start {
		run()
		passes++
	}
	return spent / passes
}

func main() {
	flag.Parse()
	runtime.GOMAXPROCS(1)
	lines := bytes.Split(bytes.TrimSpace(must(os.ReadFile(flag.Arg(1)))), []byte("\n"))
	generated, baseline := workloads[flag.Arg(0)](lines)
	for round := 0; round < 5; round++ {
		fmt.Println("decode generated", timePerPass(generated.decode))
		fmt.Println("decode baseline", timePerPass(baseline.decode))
		fmt.Println("encode generated", timePerPass(generated.encode))
		fmt.Println("encode baseline", timePerPass(baseline.encode))
	}
}
