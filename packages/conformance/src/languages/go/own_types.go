package usage

type Level uint8

type Circle struct {
	Kind string `json:"kind"`
	R    int    `json:"r"`
}
