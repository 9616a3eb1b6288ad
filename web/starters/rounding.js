// Round the linear relaxation: take the edges of which it takes more than half.
export default function (instance, tools) {
  const share = tools.relax(instance).first;
  const first = [...share.keys()].filter((e) => share[e] > 0.5).sort((a, b) => share[b] - share[a]);

  // They may close a cycle, or strand a required vertex. Then give up the
  // smallest shares, until `evaluate` no longer refuses.
  for (; first.length > 0; first.pop()) {
    try {
      return tools.evaluate(instance, first);
    } catch {
      continue;
    }
  }
  return [];
}
