<script setup>
import { ref } from 'vue'

const books = ref([{ title: 'Emma' }, { title: 'Persuasion' }, { title: 'Frankenstein' }])
const removed = ref()
const remove = (index) => ([removed.value] = books.value.splice(index, 1))
</script>

<template>
  <main>
    <TransitionGroup name="list" tag="ul">
      <li v-for="(book, index) in books" :key="book.title" :class="{ finished: book.isRead }">
        <label><input v-model="book.isRead" type="checkbox" />{{ book.title }}</label>
        <button @click="remove(index)">Remove</button>
      </li>
    </TransitionGroup>
    <Teleport to="body">
      <Transition>
        <p v-if="removed" :class="$style.toast" role="status" @click="removed = undefined">
          Removed {{ removed.title }}
        </p>
      </Transition>
    </Teleport>
  </main>
</template>

<style scoped>
.finished label {
  text-decoration: line-through;
}
.list-move,
.list-leave-active {
  transition: all 0.1s;
}
.list-leave-active {
  position: absolute;
}
.list-leave-to {
  translate: 2rem;
}
.v-enter-active {
  animation: pop 0.1s;
}
.v-leave-active {
  animation: pop 0.1s reverse;
}
@keyframes pop {
  from {
    scale: 0;
  }
}
</style>

<style module>
.toast {
  padding: 1rem;
  background: linen;
  cursor: pointer;
}
</style>
