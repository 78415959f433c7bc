% A stand-in for clingo-dl, made from the propagator among the examples of Debian's package gringo:
%   causaldbg why-unsat samples/hosts/meeting.lp --clingo 'clingo samples/hosts/dl.lp -'
#theory differences {
    bound { - : 1, unary };
    difference { - : 1, binary, left };
    &diff/0 : difference, {<=}, bound, head
}.

#script (python)
import sys
sys.dont_write_bytecode = True
sys.path.append("/usr/share/doc/gringo/examples/clingo/dl")
import difference_logic

def main(control):
    propagator = difference_logic.Propagator()
    def report(model):
        pairs = propagator.get_assignment(model.thread_id)
        print("Valid assignment:\n" + " ".join("%s=%d" % pair for pair in pairs), flush=True)
    control.register_propagator(propagator)
    control.ground([("base", [])])
    control.solve(on_model=report)
#end.
