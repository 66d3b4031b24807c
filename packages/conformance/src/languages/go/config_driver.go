// The driver answers each line of stdin, a name and JSON with a tab between them, with a line of JSON.
package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"os"
	"strings"
)

type answerer func(data []byte) any

func decode[T any](data []byte) (v T) {
	if err := json.Unmarshal(data, &v); err != nil {
		panic(fmt.Sprint(err, " in ", string(data)))
	}
	return v
}

func echo[T any](data []byte) any {
	return decode[T](data)
}

// failures gives the path of each.
func failures[T interface{ Validate() error }](data []byte) any {
	paths := []string{}
	if joined, ok := decode[T](data).Validate().(interface{ Errors() []error }); ok {
		for _, failure := range joined.Errors() {
			var path string
			if _, err := fmt.Sscanf(failure.Error(), "at %q", &path); err != nil {
				panic(err)
			}
			paths = append(paths, path)
		}
	}
	return paths
}

func main() {
	requests := bufio.NewScanner(os.Stdin)
	requests.Buffer(nil, 1<<30)
	answers := json.NewEncoder(os.Stdout)
	for requests.Scan() {
		name, data, _ := strings.Cut(requests.Text(), "\t")
		if err := answers.Encode(answerers[name]([]byte(data))); err != nil {
			panic(err)
		}
	}
}
