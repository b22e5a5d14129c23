# METADATA
# description: Builds what a rule reports. The gate adds the rule's id, reason and verdict.
package lib.finding

# METADATA
# description: A finding on a command, a statement, a gap or anything else that has its source text.
on(fact) := {"fragment": fact.text}

# METADATA
# description: The same, with a sentence on what is particular to this case.
with_detail(fact, detail) := {"fragment": fact.text, "detail": detail}

# METADATA
# description: A finding on an effect, which names its real path.
on_path(effect) := {"fragment": effect.text, "path": effect.path, "detail": $"Path: {effect.path}"}
