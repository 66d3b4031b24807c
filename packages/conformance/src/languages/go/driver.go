// The driver sends each line of stdin through the type that it names. See toolchain.ts.
package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"strings"
)

// An echo returns the error of decoding. One of encoding ends the run.
type echo func(data []byte) ([]byte, error)

func echoThrough[T any](unmarshal func([]byte, *T) error, marshal func(T) ([]byte, error)) echo {
	return func(data []byte) ([]byte, error) {
		var v T
		if err := unmarshal(data, &v); err != nil {
			return nil, err
		}
		data, err := marshal(v)
		if err != nil {
			panic(err)
		}
		return data, nil
	}
}

func unmarshal[T any](data []byte, v *T) error {
	return json.Unmarshal(data, v)
}

func marshal[T any](v T) ([]byte, error) {
	return json.Marshal(v)
}

// pathOf is empty for a root that is an alias of a built-in type, which encoding/json reads itself.
func pathOf(err error) []string {
	var placed interface{ Path() []string }
	if errors.As(err, &placed) {
		return placed.Path()
	}
	_ = err.(*json.UnmarshalTypeError)
	return []string{}
}

func main() {
	requests := bufio.NewScanner(os.Stdin)
	requests.Buffer(nil, 1<<30)
	answers := bufio.NewWriter(os.Stdout)
	defer answers.Flush()
	for requests.Scan() {
		request := strings.SplitN(requests.Text(), "\t", 3)
		data, err := types[request[0]+"."+request[1]]([]byte(request[2]))
		if err != nil {
			path, _ := json.Marshal(pathOf(err))
			fmt.Fprintf(answers, "error\t%s\t%v\n", path, err)
			continue
		}
		fmt.Fprintf(answers, "ok\t%s\n", data)
	}
}
