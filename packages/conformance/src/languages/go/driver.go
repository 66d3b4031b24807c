// The driver sends each line of stdin through the type that it names. See toolchain.ts.
package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"os"
	"strings"
)

type echo func(data []byte) (any, error)

func echoThrough[T any](unmarshal func([]byte, *T) error) echo {
	return func(data []byte) (any, error) {
		var v T
		err := unmarshal(data, &v)
		return v, err
	}
}

func unmarshal[T any](data []byte, v *T) error {
	return json.Unmarshal(data, v)
}

func main() {
	requests := bufio.NewScanner(os.Stdin)
	requests.Buffer(nil, 1<<30)
	answers := bufio.NewWriter(os.Stdout)
	defer answers.Flush()
	for requests.Scan() {
		request := strings.SplitN(requests.Text(), "\t", 3)
		v, err := types[request[0]+"."+request[1]]([]byte(request[2]))
		if err != nil {
			fmt.Fprintf(answers, "error\t%v\n", err)
			continue
		}
		data, err := json.Marshal(v)
		if err != nil {
			panic(err)
		}
		fmt.Fprintf(answers, "ok\t%s\n", data)
	}
}
