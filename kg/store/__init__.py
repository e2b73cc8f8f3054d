"""The ledger, which must never be lost, and the snapshots that are made from it."""
