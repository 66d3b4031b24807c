package usage

import (
	"encoding/json"
	"testing"
)

func TestUnknownMembersCanBeToldApart(t *testing.T) {
	feed := decode[Feed](t, `{"state":"new","change":{"type":"split","n":2}}`)
	if feed.State.IsKnown() || !FeedStateOpen.IsKnown() || feed.Change.Type != "split" || feed.Change.UnknownVariant["n"] != 2.0 {
		t.Errorf("got %+v", feed)
	}
	if _, err := json.Marshal(FeedChange{Type: "typo"}); err == nil {
		t.Error("wrote an unknown tag with no object")
	}
}

func TestEachValueGetsItsOwnDefault(t *testing.T) {
	decode[Feed](t, `{}`).Labels[0] = "changed"
	expectJSON(t, decode[Feed](t, `{}`), `{"state":"","labels":["new"]}`)
}

func TestAnUntaggedUnionHasOneFieldSet(t *testing.T) {
	if author := decode[FeedAuthor](t, `{"login":"a"}`); author.String != nil || author.Object.Login != "a" {
		t.Errorf("got %+v", author)
	}
	name := "b"
	expectJSON(t, FeedAuthor{String: &name}, `"b"`)
	if _, err := json.Marshal(FeedAuthor{}); err == nil {
		t.Error("wrote a union with no branch")
	}
}
