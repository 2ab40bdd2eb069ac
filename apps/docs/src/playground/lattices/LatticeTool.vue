<script setup lang="ts">
import type { TriangleScheme } from '@vcsp/recognisers';
import { withBase } from 'vitepress';
import { computed, ref } from 'vue';
import { latticeOf } from './lattice';
import { SCHEMES, setLabel, typesOf } from './schemes';

const PAGES: Partial<Record<string, string>> = {
  'joint-winner': '/convex-flow.html#the-joint-winner-property',
  'two-sat': '/crisp.html#without-soft-unary-costs',
};

const scheme = ref<TriangleScheme>('max-csp');
const isTwoSat = ref(false);
const chosen = ref(0);
const lattice = computed(() =>
  latticeOf(scheme.value, isTwoSat.value ? { domainSize: 2, softUnary: false } : {}),
);
const node = computed(() => lattice.value.nodes[chosen.value]);
</script>

<template>
  <div class="tool">
    <div class="row">
      <label>
        Scheme
        <select v-model="scheme">
          <option v-for="({ title }, name) in SCHEMES" :key="name" :value="name">
            {{ title }}
          </option>
        </select>
      </label>
    </div>
    <label v-if="scheme === 'crisp'" class="check">
      <input v-model="isTwoSat" type="checkbox" />
      Only two values, and no soft unary costs
    </label>
    <div class="row hint">
      <span v-for="(type, at) in typesOf(scheme)" :key="type">
        <code>{{ type }}</code> {{ SCHEMES[scheme].meanings[at] }}
      </span>
    </div>
    <div class="lattice" role="group" aria-label="Sets of types">
      <svg aria-hidden="true">
        <line
          v-for="([upper, lower], at) in lattice.links"
          :key="at"
          :x1="`${upper.x}%`"
          :y1="`${upper.y}%`"
          :x2="`${lower.x}%`"
          :y2="`${lower.y}%`"
          :class="{ near: upper === node || lower === node }"
        />
      </svg>
      <button
        v-for="({ types, isTractable, x, y }, at) in lattice.nodes"
        :key="at"
        type="button"
        :class="{ hard: !isTractable }"
        :style="{ left: `${x}%`, top: `${y}%` }"
        :aria-pressed="at === chosen"
        :aria-label="`${setLabel(types)}, ${isTractable ? 'tractable' : 'NP-hard'}`"
        @click="chosen = at"
      >
        {{ types.join(' ') || '∅' }}
      </button>
    </div>
    <p role="status" :class="['notice', node.isTractable ? 'good' : 'bad']">
      <b>{{ setLabel(node.types) }} is {{ node.isTractable ? 'tractable' : 'NP-hard' }}</b>
      ({{ SCHEMES[scheme].theorems }}). {{ node.reason }}
      <a
        v-if="node.solver"
        :href="withBase(PAGES[node.solver] ?? `/triangles.html#${node.solver}`)"
      >
        The class {{ node.solver }}
      </a>
      <a v-else :href="withBase('/reductions.html#hardness')">The reductions</a>
    </p>
  </div>
</template>

<style scoped>
.lattice {
  position: relative;
  height: 380px;
  margin: 0 -12px;
}

svg {
  width: 100%;
  height: 100%;
  stroke: var(--vp-c-border);
}

.near {
  stroke: var(--vp-c-text-1);
}

.lattice button {
  --tint: var(--vp-c-success-1);
  position: absolute;
  min-width: 40px;
  padding: 6px 5px;
  transform: translate(-50%, -50%);
  border: 1px solid var(--tint);
  border-radius: 20px;
  background: color-mix(in srgb, var(--tint) 16%, var(--vp-c-bg));
  font-size: clamp(11px, 3vw, 15px);
  white-space: nowrap;
}

.lattice .hard {
  --tint: var(--vp-c-danger-1);
  border-radius: 2px;
}

.lattice [aria-pressed='true'] {
  background: var(--tint);
  color: var(--vp-c-bg);
}
</style>
