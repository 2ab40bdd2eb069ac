<script setup lang="ts">
import type { Source } from './source';

defineProps<{ label: string; rows: number }>();
const source = defineModel<Source>({ required: true });

function edit({ target }: Event): void {
  source.value = { file: source.value.file, input: (target as HTMLTextAreaElement).value };
}
</script>

<template>
  <label v-if="typeof source.input === 'string'">
    <span>{{ label }}: {{ source.file }}</span>
    <textarea
      :value="source.input"
      :rows
      wrap="off"
      spellcheck="false"
      autocapitalize="off"
      @input="edit"
    />
  </label>
  <p v-else>
    {{ label }}: {{ source.file }}, {{ source.input.length.toLocaleString('en') }} bytes. It is too
    long to edit here, or is not plain text.
  </p>
</template>
