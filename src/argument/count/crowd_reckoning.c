/* A crowd is in terms of gates, and the checker knows only atoms. A gate that stands for no atom,
 * such as the body of a rule, is passed over within one corollary. */
#include "argument/count/crowd.h"

#include "argument/count/ladders.h"
#include "argument/justify.h"

typedef struct {
    Arena *arena, *scratch; /* the reckoning's, and that of the rest */
    const Propagator *propagator;
    const Outlook *outlook;
    Reckoning *reckoning;
    IdVec demanded, known; /* see justify_count */
    IdVec linked;          /* the gates that need a link */
    Table is_linked;
    Table vacancies; /* from a false gate, to the weight that the rooms would give it */
    bool is_unwritable;
} Clerk;

static AtomId atom_at(const Clerk *clerk, GateId gate) {
    return circuit_atom(clerk->propagator->circuit, gate);
}

static void begin_corollary(const Clerk *clerk) {
    VEC_PUSH(clerk->arena, &clerk->reckoning->corollaries,
             (Corollary){NO_ID, NO_ID, clerk->reckoning->lits.count, 0});
}

static void add_lit(const Clerk *clerk, GateId gate, bool holds) {
    VEC_PUSH(clerk->arena, &clerk->reckoning->lits, lit_of(atom_at(clerk, gate), holds));
    VEC_LAST(&clerk->reckoning->corollaries).lit_count++;
}

/* The inputs that are known to work against the gate having the value of `signal`. */
static void use_adverse_inputs(Clerk *clerk, Signal signal) {
    const Wires wires = gate_wires(clerk->propagator->circuit, lit_atom(signal));
    VEC_EACH (const Wire, wire, &wires) {
        if (signal_truth(clerk->propagator, wanted_signal(signal, wire)) == TRUTH_FALSE) {
            VEC_PUSH(clerk->scratch, &clerk->known, lit_atom(wire->input));
        }
    }
}

/* The corollary in hand follows from it. */
static void cite_demand(Clerk *clerk, Signal demand) {
    const Gate *denial =
        circuit_gate(clerk->propagator->circuit, demand_origin(clerk->propagator, demand));
    Corollary *corollary = &VEC_LAST(&clerk->reckoning->corollaries);
    *(denial->kind == GATE_RULE ? &corollary->rule : &corollary->supported) = denial->subject;
    VEC_PUSH(clerk->scratch, &clerk->demanded, demand);
}

static void use_demand(Clerk *clerk, Signal demand) {
    cite_demand(clerk, demand);
    use_adverse_inputs(clerk, demand);
}

static void want_link(Clerk *clerk, GateId gate) {
    if (clerk->outlook->routes[gate].kind > ROUTE_END &&
        table_insert(clerk->scratch, &clerk->is_linked, gate)) {
        VEC_PUSH(clerk->scratch, &clerk->linked, gate);
    }
}

static void add_target(Clerk *clerk, GateId gate, bool is_rising);

/* The checker evaluates forwards, so within a corollary a route cannot rise once it has fallen. */
static void follow_route(Clerk *clerk, GateId gate, bool is_rising) {
    const Route route = clerk->outlook->routes[gate];
    const Wire *wires = clerk->propagator->circuit->wires.items;
    if (route.kind == ROUTE_DOWN || route.kind == ROUTE_EITHER) {
        use_adverse_inputs(clerk, lit_of(gate, true));
    } else if (route.kind == ROUTE_UP && is_rising) {
        use_adverse_inputs(clerk, lit_of(wires[route.wire].gate, false));
    } else if (route.kind == ROUTE_ACROSS && is_rising) {
        use_demand(clerk, demand_across(&wires[route.wire]));
    } else {
        clerk->is_unwritable = true;
        return;
    }
    IdVec next = {0};
    route_step(clerk->scratch, clerk->propagator, clerk->outlook->routes, gate, &next);
    VEC_EACH (const GateId, target, &next) {
        add_target(clerk, *target, route.kind == ROUTE_UP);
    }
}

static void add_target(Clerk *clerk, GateId gate, bool is_rising) {
    if (atom_at(clerk, gate) == ATOM_TRUE) {
        follow_route(clerk, gate, is_rising);
    } else {
        add_lit(clerk, gate, true);
        want_link(clerk, gate);
    }
}

static void note_vacancies(Clerk *clerk, const Party *room) {
    const Signal demand = room->measure->demand;
    const Wires wires = gate_wires(clerk->propagator->circuit, lit_atom(demand));
    VEC_EACH (const Wire, wire, &wires) {
        const Signal wanted = wanted_signal(demand, wire);
        const uint64_t weight = (uint64_t)wire->weight * room->factor;
        if (!lit_holds(wanted) && signal_truth(clerk->propagator, wanted) == TRUTH_TRUE &&
            atom_at(clerk, lit_atom(wanted)) != ATOM_TRUE && weight < NO_ID) {
            table_put(clerk->scratch, &clerk->vacancies, lit_atom(wanted), (uint32_t)weight);
        }
    }
}

/* A false gate that a room would count anyway may as well stay in its need, which spares a premise.
 */
static bool take_vacancy(Clerk *clerk, const Party *need, const Wire *wire) {
    const GateId gate = lit_atom(wire->input);
    const uint32_t vacancy = table_get(&clerk->vacancies, gate);
    const uint64_t weight = need->measure->form == QUOTA_SUM ? wire->weight : 1;
    if (vacancy == NO_ID || vacancy < weight * need->factor) {
        return false;
    }
    table_put(clerk->scratch, &clerk->vacancies, gate, 0);
    return true;
}

static void write_need(Clerk *clerk, const Party *need) {
    const Signal demand = need->measure->demand;
    const Wires wires = gate_wires(clerk->propagator->circuit, lit_atom(demand));
    VEC_EACH (const Wire, wire, &wires) {
        const Signal wanted = wanted_signal(demand, wire);
        const Truth truth = signal_truth(clerk->propagator, wanted);
        const bool is_counted =
            lit_holds(wanted) && (is_open_wire(clerk->propagator, wire) ||
                                  (truth == TRUTH_FALSE && take_vacancy(clerk, need, wire)));
        if (is_counted && need->measure->form == QUOTA_CLAUSE) {
            add_target(clerk, lit_atom(wanted), false);
        } else if (is_counted) {
            want_link(clerk, lit_atom(wanted));
        } else if (truth != TRUTH_UNKNOWN) {
            VEC_PUSH(clerk->scratch, &clerk->known, lit_atom(wanted));
        }
    }
}

static void write_exclusion(Clerk *clerk, Signal demand, GateId one, GateId other) {
    begin_corollary(clerk);
    use_demand(clerk, demand);
    add_lit(clerk, one, false);
    add_lit(clerk, other, false);
}

static void write_clique(Clerk *clerk, const IdVec *gates) {
    const Exclusions *exclusions = &clerk->outlook->exclusions;
    Table paired_with = {0}; /* by member: the last one that it has a corollary with */
    VEC_EACH (const GateId, gate, gates) {
        table_put(clerk->scratch, &paired_with, *gate, *gate);
    }
    VEC_EACH (const GateId, gate, gates) {
        const Ids rivals = buckets_get(&exclusions->rivals, *gate);
        for (uint32_t i = 0; i < rivals.count; i++) {
            const uint32_t last = table_get(&paired_with, rivals.items[i]);
            if (rivals.items[i] > *gate && last != NO_ID && last != *gate) {
                table_put(clerk->scratch, &paired_with, rivals.items[i], *gate);
                write_exclusion(clerk, buckets_get(&exclusions->demands, *gate).items[i], *gate,
                                rivals.items[i]);
            }
        }
    }
}

static void write_quota(Clerk *clerk, const Party *party, bool is_need) {
    const Measure *measure = party->measure;
    Reckoning *reckoning = clerk->reckoning;
    const uint32_t first = reckoning->corollaries.count;
    if (measure->form == QUOTA_CLIQUE) {
        write_clique(clerk, &party->gates);
        clerk->is_unwritable |= party->gates.count < 2;
    } else {
        begin_corollary(clerk);
        (is_need ? cite_demand : use_demand)(clerk, measure->demand);
    }
    if (measure->form == QUOTA_SUM) {
        add_lit(clerk, lit_atom(measure->demand), lit_holds(measure->demand));
    }
    if (is_need) {
        write_need(clerk, party);
    }
    VEC_EACH (const Signal, rung, &measure->rungs) {
        begin_corollary(clerk);
        use_demand(clerk, *rung);
        add_lit(clerk, rung_end(clerk->propagator->circuit, *rung, false), false);
        add_lit(clerk, rung_end(clerk->propagator->circuit, *rung, true), true);
    }
    VEC_PUSH(clerk->arena, &reckoning->quotas,
             (Quota){measure->form, is_need, measure->amount, party->factor, first,
                     .corollary_count = reckoning->corollaries.count - first});
}

/* Its false inputs are premises too, since they need not lead where the others do. */
static void write_funnel(Clerk *clerk, const Measure *funnel) {
    const Shares shares = measure_shares(&clerk->outlook->demands->rooms, funnel);
    if (funnel->form == QUOTA_SUM) {
        write_quota(clerk, &(Party){funnel, .factor = 1}, false);
    } else {
        write_exclusion(clerk, funnel->demand, shares.items[0].gate, shares.items[1].gate);
        VEC_PUSH(clerk->arena, &clerk->reckoning->quotas,
                 (Quota){QUOTA_CLIQUE, false, 1, 1, clerk->reckoning->corollaries.count - 1,
                         .corollary_count = 1});
    }
    use_adverse_inputs(clerk, lit_not(funnel->demand));
    VEC_LAST(&clerk->reckoning->quotas).is_funnel = true;
}

InferenceId crowd_justify(Arena *scratch, Propagator *propagator, const Outlook *outlook,
                          const Crowd *crowd) {
    Arena *arena = propagator->inferences->arena;
    Reckoning *reckoning = ARENA_MAKE(arena, Reckoning, .loose = crowd->loose);
    Clerk clerk = {arena, scratch, propagator, outlook, .reckoning = reckoning};
    VEC_EACH (const Party, room, &crowd->rooms) {
        if (room->measure->form == QUOTA_SUM) {
            note_vacancies(&clerk, room);
        }
    }
    VEC_EACH (const Party, need, &crowd->needs) {
        write_quota(&clerk, need, true);
    }
    VEC_EACH (const Party, room, &crowd->rooms) {
        write_quota(&clerk, room, false);
    }
    VEC_EACH (const Party, funnel, &crowd->funnels) {
        write_funnel(&clerk, funnel->measure);
    }
    reckoning->first_link = reckoning->corollaries.count;
    for (uint32_t next = 0; next < clerk.linked.count; next++) {
        const GateId gate = clerk.linked.items[next];
        clerk.is_unwritable |= atom_at(&clerk, gate) == ATOM_TRUE;
        begin_corollary(&clerk);
        add_lit(&clerk, gate, false);
        follow_route(&clerk, gate, true);
    }
    return clerk.is_unwritable ? NO_ID
                               : justify_count(propagator, reckoning,
                                               (Ids){clerk.demanded.items, clerk.demanded.count},
                                               (Ids){clerk.known.items, clerk.known.count});
}
