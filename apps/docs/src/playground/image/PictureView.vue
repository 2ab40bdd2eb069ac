<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue';
import type { Picture } from './picture';

const { picture } = defineProps<{ picture: Picture; caption: string }>();
const emit = defineEmits<{ point: [across: number, down: number] }>();
const canvas = useTemplateRef<HTMLCanvasElement>('canvas');

watchPostEffect(() => {
  const { data, width, height } = picture;
  canvas.value?.getContext('2d')?.putImageData(new ImageData(data, width, height), 0, 0);
});

function point({ offsetX, offsetY, target }: MouseEvent): void {
  const { clientWidth, clientHeight } = target as HTMLElement;
  emit('point', offsetX / clientWidth, offsetY / clientHeight);
}
</script>

<template>
  <figure>
    <canvas
      ref="canvas"
      role="img"
      :aria-label="caption"
      :width="picture.width"
      :height="picture.height"
      :style="{ maxWidth: `${(70 * picture.width) / picture.height}vh` }"
      @click="point"
    />
    <figcaption class="hint">{{ caption }}</figcaption>
  </figure>
</template>

<style scoped>
canvas {
  width: 100%;
  border-radius: 4px;
  box-shadow: 0 0 0 1px var(--vp-c-divider);
  image-rendering: pixelated;
}
</style>
