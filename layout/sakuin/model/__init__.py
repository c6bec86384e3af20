"""The types that pass between the stages. Imports no other part of Sakuin."""
