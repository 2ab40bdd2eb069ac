<script setup lang="ts">
import { computed, ref } from 'vue';
import { LINE_HEIGHT, type Drawing } from './drawing';

/** Below this scale the labels cannot be read, so the drawing scrolls instead. */
const LEAST_SCALE = 0.75;

const { drawings } = defineProps<{ drawings: readonly Drawing[] }>();
const chosen = ref(0);
const drawing = computed(() => drawings[chosen.value]);
</script>

<template>
  <h2>Drawing</h2>
  <p v-if="drawings.length === 0" class="hint">
    Only a small model is drawn, and only if it is binary or is solved by a cut or a flow.
  </p>
  <figure v-else>
    <div class="row">
      <label>
        Show
        <select v-model="chosen">
          <option v-for="({ title }, at) in drawings" :key="at" :value="at">{{ title }}</option>
        </select>
      </label>
    </div>
    <div class="paper" tabindex="0" role="img" :aria-label="drawing.title">
      <svg
        :viewBox="`0 0 ${drawing.width} ${drawing.height}`"
        :style="{ maxWidth: `${drawing.width}px`, minWidth: `${LEAST_SCALE * drawing.width}px` }"
      >
        <marker
          id="tip"
          viewBox="0 0 8 8"
          refX="8"
          refY="4"
          markerWidth="8"
          markerHeight="8"
          markerUnits="userSpaceOnUse"
          orient="auto"
        >
          <path d="M0 0 8 4 0 8z" />
        </marker>
        <path
          v-for="(stroke, at) in drawing.strokes"
          :key="at"
          :d="stroke.path"
          :class="['stroke', { marked: stroke.isMarked, dashed: stroke.isDashed }]"
          :marker-end="stroke.hasArrow ? 'url(#tip)' : undefined"
        />
        <g
          v-for="({ x, y, width, height, lines, isMarked }, at) in drawing.boxes"
          :key="at"
          :class="{ marked: isMarked }"
          :transform="`translate(${x} ${y})`"
        >
          <rect :x="-width / 2" :y="-height / 2" :width :height rx="6" />
          <text
            v-for="(line, row) in lines"
            :key="row"
            :y="LINE_HEIGHT * (row - (lines.length - 1) / 2)"
          >
            {{ line }}
          </text>
        </g>
        <text v-for="({ x, y, label }, at) in drawing.strokes" :key="at" :x :y class="label">
          {{ label }}
        </text>
      </svg>
    </div>
    <figcaption class="hint">{{ drawing.caption }}</figcaption>
  </figure>
</template>

<style scoped>
.paper {
  margin-bottom: 8px;
  padding: 8px;
  overflow-x: auto;
  border-radius: 8px;
  background: var(--vp-c-bg-soft);
}

svg {
  margin: auto;
  fill: var(--vp-c-text-1);
  font: 12px var(--vp-font-family-mono);
  text-anchor: middle;
}

text {
  dominant-baseline: central;
}

rect {
  fill: var(--vp-c-bg);
  stroke: var(--vp-c-text-3);
}

.marked rect {
  fill: color-mix(in srgb, var(--vp-c-brand-1) 22%, var(--vp-c-bg));
  stroke: var(--vp-c-brand-1);
  stroke-width: 2;
}

.stroke {
  fill: none;
  stroke: var(--vp-c-text-3);
}

.stroke.marked {
  stroke: var(--vp-c-danger-1);
  stroke-width: 2.5;
}

.dashed {
  stroke-dasharray: 5 4;
}

.label {
  stroke: var(--vp-c-bg-soft);
  stroke-width: 6;
  stroke-linejoin: round;
  paint-order: stroke;
}
</style>
