package settings

import "errors"

var errOdd = errors.New("expected an even number")

func checkWorkers(count uint8) error {
	if count%2 != 0 {
		return errOdd
	}
	return nil
}
