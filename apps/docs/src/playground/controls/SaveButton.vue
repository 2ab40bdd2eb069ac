<script setup lang="ts">
const { file } = defineProps<{ file: File }>();

function save(): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href));
}
</script>

<template>
  <button type="button" @click="save">Save {{ file.name }}</button>
</template>
