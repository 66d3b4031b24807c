package settings

import (
	"encoding/json"
	"testing"

	"github.com/mitchellh/mapstructure"
	"gopkg.in/yaml.v3"
)

func TestLibrariesReadUnionsAndUnknownMembers(t *testing.T) {
	for input, want := range map[string]string{
		`{author: a, change: {type: split, n: 2}}`:    `{"change":{"type":"split","n":2},"state":"","author":"a","labels":["new"]}`,
		`{author: {login: b}, state: new, more: [1]}`: `{"state":"new","author":{"login":"b"},"labels":["new"],"more":[1]}`,
	} {
		var fromYAML, fromMap, again Root
		var tree map[string]any
		decoder, _ := mapstructure.NewDecoder(&mapstructure.DecoderConfig{Result: &fromMap, DecodeHook: DecodeHook})
		errs := []error{yaml.Unmarshal([]byte(input), &fromYAML), yaml.Unmarshal([]byte(input), &tree), decoder.Decode(tree)}
		text, err := yaml.Marshal(fromYAML)
		errs = append(errs, err, yaml.Unmarshal(text, &again))
		for i, v := range []Root{fromYAML, fromMap, again} {
			if data, _ := json.Marshal(v); string(data) != want {
				t.Errorf("%d: got %s %v, want %s", i, data, errs, want)
			}
		}
	}
	if yaml.Unmarshal([]byte(`author: [1]`), new(Root)) == nil {
		t.Error("took a kind that no branch has")
	}
}
