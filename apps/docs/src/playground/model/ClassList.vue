<script setup lang="ts">
import type { ClassRow } from './job';

defineProps<{ classes: readonly ClassRow[] }>();
</script>

<template>
  <h2>Classes</h2>
  <p class="hint">
    These judge the model as a whole. The solver takes its independent parts one by one.
  </p>
  <ul aria-label="Classes">
    <li v-for="{ name, status, detail } in classes" :key="name">
      <span :class="['verdict', { good: status === 'in' }]">{{ status }}</span>
      <span>
        <b>{{ name }}</b> <span class="hint">{{ detail }}</span>
      </span>
    </li>
  </ul>
</template>

<style scoped>
.tool ul {
  padding: 0;
}

li {
  display: flex;
  align-items: baseline;
  gap: 10px;
  overflow-wrap: anywhere;
}

.verdict {
  flex: none;
  min-width: 40px;
  padding: 0 6px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 6px;
  font-size: 13px;
  text-align: center;
}
</style>
