<script setup lang="ts">
/** Takes files that are dropped on its content, or chosen with its button. */
import { ref } from 'vue';

const { accept = '' } = defineProps<{ label: string; accept?: string; multiple?: boolean }>();
const emit = defineEmits<{ files: [files: File[]] }>();
const isOver = ref(false);

function hover(event: DragEvent): void {
  isOver.value = event.dataTransfer?.types.includes('Files') ?? false;
  if (isOver.value) event.preventDefault();
}

function drop(event: DragEvent): void {
  isOver.value = false;
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  emit('files', [...event.dataTransfer.files]);
}

function choose({ target }: Event): void {
  const input = target as HTMLInputElement;
  if (input.files?.length) emit('files', [...input.files]);
  // So that choosing the same file again is a change.
  input.value = '';
}
</script>

<template>
  <div
    :class="['zone', { over: isOver }]"
    @dragover="hover"
    @dragleave="isOver = false"
    @drop="drop"
  >
    <slot />
    <div class="row">
      <label class="button">
        {{ label }}
        <input type="file" class="visually-hidden" :accept :multiple @change="choose" />
      </label>
      <span class="hint">or drop it here</span>
    </div>
  </div>
</template>

<style scoped>
.zone {
  margin: 12px 0;
  padding: 12px 12px 0;
  border: 1px dashed var(--vp-c-border);
  border-radius: 8px;
}

.over {
  border-color: var(--vp-c-brand-1);
  background: var(--vp-c-brand-soft);
}
</style>
