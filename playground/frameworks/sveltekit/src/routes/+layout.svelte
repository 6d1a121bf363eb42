<script>
  import 'bootstrap/dist/css/bootstrap.css'

  const { children } = $props()
</script>

<nav class="nav"><a class="nav-link" href="/">Home</a><a class="nav-link" href="/about">About</a></nav>
{@render children()}
