package support

import "math"

// part: jtdRule

// jtdRule gives the cost of reading a value as one type: 0 if it fits, more for each thing that
// would be lost, and far more for each mistake. Rules name each other by their index in rules.
type jtdRule func(rules []jtdRule, value jtdValue) float64

const jtdMistake = 1e12

// part: jtdCheapest, imports: math

// jtdCheapest returns the first of the candidates among those that cost least, and that cost.
func jtdCheapest(rules []jtdRule, value jtdValue, candidates ...int) (best int, least float64) {
	least = math.Inf(1)
	for _, rule := range candidates {
		if cost := rules[rule](rules, value); cost < least {
			if best, least = rule, cost; cost == 0 {
				break
			}
		}
	}
	return best, least
}

// part: jtdAnyRule

func jtdAnyRule([]jtdRule, jtdValue) float64 {
	return 0
}

// part: jtdNullableRule

func jtdNullableRule(inner int) jtdRule {
	return func(rules []jtdRule, value jtdValue) float64 {
		if value.kind() == 'n' {
			return 0
		}
		return rules[inner](rules, value)
	}
}

// part: jtdScalarRule

func jtdScalarRule[T any](decode func(jtdValue) (T, error)) jtdRule {
	return func(_ []jtdRule, value jtdValue) float64 {
		if _, err := decode(value); err != nil {
			return jtdMistake
		}
		return 0
	}
}

// part: jtdEnumRule

func jtdEnumRule(unknownCost float64, choices ...string) jtdRule {
	return func(_ []jtdRule, value jtdValue) float64 {
		if value.kind() != '"' {
			return jtdMistake
		}
		text := value.text()
		for _, choice := range choices {
			if string(text) == choice {
				return 0
			}
		}
		return unknownCost
	}
}

// part: jtdListRule

func jtdListRule(itemRule int) jtdRule {
	return func(rules []jtdRule, value jtdValue) (cost float64) {
		if value.kind() != '[' {
			return jtdMistake
		}
		for item := value.first(); value.holds(item); item = item.next() {
			cost += rules[itemRule](rules, item)
		}
		return cost
	}
}

// part: jtdMapRule

func jtdMapRule(itemRule int) jtdRule {
	return func(rules []jtdRule, value jtdValue) (cost float64) {
		if value.kind() != '{' {
			return jtdMistake
		}
		members := jtdMembers(value)
		for _, key := range jtdSortedKeys(members) { // A sum of floats depends on its order.
			cost += rules[itemRule](rules, members[key])
		}
		return cost
	}
}

// part: jtdObjectRule

type jtdFieldRule struct {
	key         string
	rule        int
	missingCost float64
}

func jtdObjectRule(undeclaredCost float64, fields []jtdFieldRule) jtdRule {
	return func(rules []jtdRule, value jtdValue) (cost float64) {
		if value.kind() != '{' {
			return jtdMistake
		}
		r := jtdReadObject(value)
		for _, field := range fields {
			if member, ok := r.find(field.key); ok {
				cost += rules[field.rule](rules, member)
			} else {
				cost += field.missingCost
			}
		}
		jtdEachUndeclared(r, func(_, _ jtdValue) {
			cost += undeclaredCost
		})
		return cost
	}
}

// part: jtdTaggedRule

func jtdTaggedRule(key string, unknownCost float64, variants map[string]int) jtdRule {
	return func(rules []jtdRule, value jtdValue) float64 {
		tag, err := jtdAnyTag(value, key)
		if err != nil {
			return jtdMistake
		}
		if rule, ok := variants[tag]; ok {
			return rules[rule](rules, value)
		}
		return unknownCost
	}
}

// part: jtdUntaggedRule

// jtdUntaggedRule remembers its costs, or nested unions would take exponential time.
func jtdUntaggedRule(self int, branches ...int) jtdRule {
	return func(rules []jtdRule, value jtdValue) float64 {
		doc, key := value.doc, [2]int{self, value.at}
		cost, ok := doc.costs[key]
		if !ok {
			if _, cost = jtdCheapest(rules, value, branches...); len(branches) == 0 {
				cost = jtdMistake
			}
			if doc.costs == nil {
				doc.costs = map[[2]int]float64{}
			}
			doc.costs[key] = cost
		}
		return cost
	}
}

// part: jtdSizeRule

func jtdSizeRule(least, most int, rule jtdRule) jtdRule {
	return func(rules []jtdRule, value jtdValue) float64 {
		cost := rule(rules, value)
		if size := jtdSize(value); (value.kind() == '[' || value.kind() == '{') && (size < least || size > most) {
			cost += jtdMistake
		}
		return cost
	}
}

// part: jtdUniqueRule

func jtdUniqueRule(rule jtdRule) jtdRule {
	return func(rules []jtdRule, value jtdValue) float64 {
		cost := rule(rules, value)
		if value.kind() == '[' && jtdUnique(value) != nil {
			cost += jtdMistake
		}
		return cost
	}
}
