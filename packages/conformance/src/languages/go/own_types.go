package usage

type Level uint8

type Circle struct {
	Kind string `json:"kind"`
	R    int    `json:"r"`
}

// MarshalJSON shows that a method of the user's on a generated type is called.
func (p Point) MarshalJSON() ([]byte, error) {
	return []byte{'0' + p.X}, nil
}
