← ⊤. p ← ⊤. not q ← ⊤.
