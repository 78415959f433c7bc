/* Each match of `_` is an instance of its own, so `p :- a(_), b(_), c(_).` has the product of three
 * sizes, where clingo only asks whether there is a match. When that product is huge, each such
 * literal is read as `1 <= { a(_) }`. It has the same alternatives, but they are not multiplied
 * out; the one difference is that a generated label no longer names them. */
#ifndef REDUCT_COMPILE_PROJECTION_H
#define REDUCT_COMPILE_PROJECTION_H

#include "reduct/compile/compile.h"

/* The body, with such literals replaced if need be. */
Literals projected_body(const Compiler *compiler, Literals body);

#endif
