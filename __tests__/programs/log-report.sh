#!/bin/bash
# Summarises a web server's access log.
export LC_ALL=C
LOG=`mktemp`

users=(ann bob cyd dee)
paths=(/ /login /api/items "/api/items?id=7" /static/app.js)
codes=(200 200 200 404 500 301 200)
seed=17
for i in $(seq 1 40); do
  seed=$(( (seed * 1103515245 + 12345) % 2147483648 ))
  n=$((seed >> 8))
  printf '%s - - [05/Mar/2024:%02d:%02d:00] "GET %s HTTP/1.1" %s %d\n' \
    ${users[n % 4]} $((9 + i / 12)) $((i * 5 % 60)) "${paths[$n % 5]}" ${codes[$((n % 7))]} $((n % 5000))
done > $LOG

function heading {
  echo
  echo "$1"
  echo "$1" | sed 's/./-/g'
}

heading "Totals"
echo "requests: $(wc -l < $LOG)"
echo "errors:   $(grep -cE '" [45][0-9]{2} ' $LOG)"
awk '{ sum += $NF } END { printf "bytes:    %d (mean %.1f)\n", sum, sum / NR }' $LOG

heading "Top users"
cut -d' ' -f1 $LOG | sort | uniq -c | sort -rn | head -3

heading "Paths"
sed -n 's/.*"GET \([^ ?]*\).*/\1/p' $LOG | sort | uniq -c | sort -k1,1nr -k2 | while read count path; do
  printf "%-16s %3d %s\n" $path $count $(printf '#%.0s' $(seq $count))
done

heading "By hour"
awk -F'[: ]' '{ n[$5]++ } END { for (h in n) print h ":00", n[h] }' $LOG | sort

heading "Statuses"
for code in $(awk '{print $8}' $LOG | sort -u); do
  let share=100*$(grep -c "\" $code " $LOG)/40
  echo -e "$code\t$share%"
done

heading "Largest"
sort -k9,9nr $LOG | head -n 2 | awk -v unit=kB '{ print toupper($1), $6, int($9 / 1024) unit }'
grep -o 'id=[0-9]*' $LOG | uniq | paste -sd, -
if ! grep -q POST $LOG; then echo "no posts"; fi
diff <(head -2 $LOG | cut -c1-3) <(tail -2 $LOG | cut -c1-3) > /dev/null
echo "diff said $?"
rm -f $LOG
