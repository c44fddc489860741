package table

import "strings"

// The functions here judge the key of a header, or what is left of it without
// its number or its "from" or "to". They only ever tip the balance of the values.

func isAmong(word, list string) bool {
	return word != "" && strings.Contains(" "+list+" ", " "+word+" ")
}

func isTimeWord(word string) bool {
	return isAmong(word, "time timestamp ts date datetime day weekday week month quarter year yr season period wave round t "+
		"valid active effective datum jahr fecha")
}

func isMeasureWord(word string) bool {
	return isAmong(word, "weight w value val count n amount exam grade mark points answer distance length cost price score rating rank age size total sum "+
		"rate share percent pct hours minutes km salary q question trial test measure x y lat lon lng")
}

// isKindWord recognises the header of an edge's kind.
func isKindWord(word string) bool {
	return isAmong(word, "type kind category relation relationship interaction predicate verb status")
}

func isNodeWord(word string) bool {
	return strings.HasSuffix(word, "id") && word != "valid" ||
		isAmong(word, "node vertex n v u name key index user person actor author player team club gene protein drug word term "+
			"character account address host ip station stop airport bus entity item junction site")
}

// isNumberedThing recognises the header of numbers that name things rather than measure them.
func isNumberedThing(word string) bool {
	return word != "id" && word != "n" && word != "v" && word != "index" && isNodeWord(word) ||
		isAmong(word, "issue bug ticket commit revision change changeset pr pullrequest mr build job process owner group module package target")
}

// isNomineeWord recognises the header of those whom a respondent names.
func isNomineeWord(word string) bool {
	return isAmong(word, "friend bestfriend contact nominee nomination choice alter neighbor neighbour colleague dependency dep dependson prerequisite")
}
