graduate(S) :← passed(S).
